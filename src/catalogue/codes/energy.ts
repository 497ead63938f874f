// prettier-ignore
export const ENERGY_CODES = {
  'compliant-pantograph-heads': { absence: ['40'], labels: {
    10: '1950 mm (Type 1)', 20: '1600 mm (EP)', 30: '2000 mm – 2260 mm', 40: 'none',
    50: '1950 mm (Type 1) with insulated horns',
  } },
  'contact-line-systems': { absence: ['40'], labels: {
    10: 'Overhead contact line (OCL)', 20: 'Third Rail', 30: 'Fourth Rail', 40: 'Not electrified',
  } },
  'contact-strip-materials': { labels: {
    10: 'copper', 20: 'plain carbon', 30: 'copper steel', 40: 'copper alloy',
    50: 'impregnated  carbon (% of metallic content)', 60: 'carbon with additive material',
    70: 'carbon with cladded copper', 80: 'sintered copper', 90: 'other',
  } },
  'energy-supply-systems': { labels: {
    90: 'other', AC10: 'AC 25kV-50Hz', AC20: 'AC 15kV-16.7Hz', DC30: 'DC 3kV', DC40: 'DC 1.5kV',
    DC50: 'DC (Specific Case FR)', DC60: 'DC 750V', DC70: 'DC 650V', DC80: 'DC 600 V', DC90: 'DC 850V',
  } },
  'other-pantograph-heads': { absence: ['90'], labels: {
    10: '1950 mm (Type2)', 20: '1950 mm (PL)', 30: '1800 mm (NO,SE)', 40: '1760 mm (BE)',
    50: '1600 mm (GB,CTRL)', 60: '1600 mm (GB)', 70: '1450 mm', 80: 'other', 90: 'none',
  } },
};
