import type { Code } from '../../catalogue';
import {
  anyOf,
  compatible,
  incompatible,
  labelOf,
  labelsOf,
  lacking,
  shareCode,
  unknown,
} from '../judgement';
import type { Alternatives, Published } from '../published';
import type { Rule } from '../rule';

// Each chain runs from small to large. Profiles of different chains have no order.
const CHAINS = [
  ['G1', 'GA', 'GB', 'GB1', 'GC'],
  ['G1', 'G2'],
];
const PARAMETERS_OF_2014 = ['interoperableGauge', 'multinationalGauge', 'nationalGauge'];
const SUBJECT = 'gauging profile';

const isLowerPart = (profile: Code): boolean => /^GI[123]$/.test(labelOf(profile));
const isUpperPart = (profile: Code): boolean => !isLowerPart(profile);

// By label, because the lists of 2014 give the same profiles other codes.
function isSmaller(a: Code, b: Code): boolean {
  return CHAINS.some(
    (chain) => chain.includes(labelOf(a)) && chain.indexOf(labelOf(a)) < chain.indexOf(labelOf(b)),
  );
}

function fitsWithin(own: Code, profile: Code): boolean {
  return own.label === profile.label ? own.label !== 'other' : isSmaller(own, profile);
}

function profilesOf(track: Published): Alternatives {
  const current = track.alternatives('gaugingProfile', SUBJECT);
  if (current.gap?.reason !== 'ABSENT' && current.gap?.reason !== 'NOT_APPLICABLE') return current;
  const older = PARAMETERS_OF_2014.map((name) => track.alternatives(name, SUBJECT));
  const codes = older.flatMap((each) => each.codes);
  const gap = older.find(({ gap }) => gap && gap.reason !== 'ABSENT' && gap.reason !== 'NOT_APPLICABLE')?.gap;
  return { codes, gap: gap ?? (codes.length === 0 ? current.gap : null) };
}

export const gauging: Rule<Alternatives> = {
  name: 'gauging',
  title: 'Gauging',
  parameters: ['gaugingProfile', ...PARAMETERS_OF_2014],
  needs: ['gaugingProfiles'],
  read: ({ track }) => profilesOf(track),
  judge({ gaugingProfiles = [] }, { codes, gap }) {
    const offered = (): string[] => labelsOf(gaugingProfiles);
    const say = (message: string) => () => ({ message, required: labelsOf(codes), offered: offered() });
    const own = gaugingProfiles.filter(isUpperPart);
    const profiles = codes.filter(isUpperPart);

    if (own.some((mine) => profiles.some((profile) => fitsWithin(mine, profile)))) {
      const [ownLower, lower] = [gaugingProfiles.filter(isLowerPart), codes.filter(isLowerPart)];
      return ownLower.length === 0 || lower.length === 0 || shareCode(ownLower, lower)
        ? compatible(say("The train fits within the track's profile."))
        : unknown(
            null,
            say('The upper part fits, but the lower-part profiles differ and have no defined order.'),
          );
    }
    if (gap) return lacking(gap, offered);
    if (profiles.length === 0)
      return unknown('TRACK', say('The register gives no profile for the upper part.'));
    if (own.length === 0) return unknown('TRAIN', say('The train states no profile for its upper part.'));
    if (own.every((mine) => profiles.every((profile) => isSmaller(profile, mine)))) {
      return incompatible(say(`The train is larger than the track's profile, ${anyOf(profiles)}.`));
    }
    return unknown(
      null,
      say(`No order is defined between ${anyOf(own)} and the track's ${anyOf(profiles)}.`),
    );
  },
};
