/** Six of Okabe and Ito's colours and one of Paul Tol's, which stay apart under the common colour blindnesses. */
export const CATEGORIES = [
  '#0072b2',
  '#d55e00',
  '#009e73',
  '#e69f00',
  '#cc79a7',
  '#56b4e9',
  '#332288',
] as const;

/** From low to high, each darker than the last, so that the order survives without hue. */
export const RAMP = ['#f2bc2e', '#f08f35', '#e0624f', '#bf3b72', '#8f2790', '#55209a', '#16185f'] as const;

export const COLOURS = {
  other: '#7a5230',
  none: '#949da9',
  notApplicable: '#c6ccd4',
  notYetAvailable: '#39424e',
  noData: '#9aa3ae',
  network: '#aab5c2',
  highlight: '#0b5cc4',
  ink: '#16212f',
  sea: '#d9e5ee',
  land: '#f9f9f6',
  border: '#c5c8cc',
} as const;

/** `count` colours, spread over the whole ramp. */
export function rampOf(count: number): string[] {
  const step = (RAMP.length - 1) / Math.max(1, count - 1);
  return Array.from({ length: count }, (_, index) => RAMP[count === 1 ? 4 : Math.round(index * step)]!);
}
