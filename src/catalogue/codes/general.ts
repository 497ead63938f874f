// prettier-ignore
export const GENERAL_CODES = {
  'op-types': { labels: {
    10: 'station', 20: 'small station', 30: 'passenger terminal', 40: 'freight terminal',
    50: 'depot or workshop', 60: 'train technical services', 70: 'passenger stop', 80: 'junction',
    90: 'border point', 100: 'shunting yard', 110: 'technical change', 120: 'switch', 130: 'private siding',
    140: 'domestic border point', 150: 'over crossing',
  } },
  'sol-natures': { labels: {
    10: 'Regular SoL', 20: 'Link',
  } },
  'track-running-directions': { labels: {
    10: 'N', 20: 'O', 30: 'B',
  } },
};
