import type { RouteCheckQuery, Verdict } from '../../api/generated/graphql';
import { COLOURS } from '../../map/palette';
import type { Tone } from '../../ui/Badge';
import type { IconName } from '../../ui/Icon';

export type Route = RouteCheckQuery['route'];
export type Leg = Route['legs'][number];

export interface VerdictLook {
  readonly label: string;
  readonly colour: string;
  readonly tone: Tone;
  readonly icon: IconName;
}

/** The worst first. The colours differ in lightness as well as in hue. */
const VERDICTS: Readonly<Record<Verdict, VerdictLook>> = {
  INCOMPATIBLE: { label: 'Incompatible', colour: '#a3260f', tone: 'bad', icon: 'barred' },
  UNKNOWN: { label: 'Unknown', colour: '#7f6bd0', tone: 'unknown', icon: 'question' },
  CONDITIONAL: { label: 'With conditions', colour: '#e69f00', tone: 'warning', icon: 'warning' },
  COMPATIBLE: { label: 'Compatible', colour: '#009e73', tone: 'good', icon: 'check' },
};

const NOT_CHECKED: VerdictLook = {
  label: 'Not checked',
  colour: COLOURS.highlight,
  tone: 'info',
  icon: 'route',
};

export const LOOKS = [...Object.values(VERDICTS), NOT_CHECKED];

export const lookOf = (verdict: Verdict | null | undefined): VerdictLook =>
  verdict ? VERDICTS[verdict] : NOT_CHECKED;
