// The conditions that recur in the last column of the 2014 table.
import type { Condition } from '../model';

export const when = (field: string, ...codes: string[]): Condition => ({ field, oneOf: codes });

export const electrified: Condition = { field: 'contactLineSystemType', noneOf: ['40'] };
export const overheadLine = when('contactLineSystemType', '10');
export const directCurrent = when(
  'energySupplySystem',
  'DC30',
  'DC40',
  'DC50',
  'DC60',
  'DC70',
  'DC80',
  'DC90',
);

export const etcsFitted: Condition = { field: 'etcsLevelType', noneOf: ['10'] };
export const noEtcs = when('etcsLevelType', '10');
export const gsmRFitted: Condition = { field: 'gsmRVersion', noneOf: ['10'] };

export const trackCircuits = when('trainDetectionSystemType', '10');
export const wheelDetectors = when('trainDetectionSystemType', '20');
export const circuitsOrDetectors = when('trainDetectionSystemType', '10', '20');
export const loops = when('trainDetectionSystemType', '30');

export const issued: Condition = { fact: 'such a declaration was issued' };
