/** A way of colouring that is offered by name. Any other parameter of the catalogue works without one. */
export interface Theme {
  readonly parameter: string;
  readonly title: string;
  /** Where each band of numbers but the first begins. */
  readonly bands?: readonly number[];
  /** Its codes rise in the order of their list. */
  readonly ordered?: boolean;
  /** Makes a bare code say what it is. */
  readonly label?: (label: string) => string;
}

export const THEMES: readonly Theme[] = [
  { parameter: 'energySupplySystem', title: 'Supply system' },
  { parameter: 'maximumPermittedSpeed', title: 'Speed', bands: [61, 81, 101, 121, 161, 201] },
  { parameter: 'wheelSetGauge', title: 'Gauge', label: (label) => label.replace(/^\d+$/, '$& mm') },
  { parameter: 'etcsLevelType', title: 'ETCS', label: (label) => label.replace(/^(\d|NTC)$/, 'Level $&') },
  { parameter: 'loadCapability', title: 'Load', ordered: true },
  { parameter: 'freightCorridor', title: 'Corridor' },
];
