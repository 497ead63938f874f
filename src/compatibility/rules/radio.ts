import { compatible, incompatible, labelsOf, lacking, nothingImposed, shareCode } from '../judgement';
import { installed, type Alternatives, type Published } from '../published';
import type { Rule } from '../rule';

export function gsmROf(track: Published): Alternatives {
  return installed(track.alternatives('gsmRVersion', 'GSM-R version'));
}

export function classBRadioOf(track: Published): Alternatives {
  const subject = 'class B radio system';
  const { codes, gap } = installed(track.alternatives('legacyRadioSystem', subject));
  // The parameters of 2014 say only that there is one.
  const named = codes.filter(({ code }) => code !== 'Y');
  return {
    codes: named,
    gap: named.length < codes.length ? { reason: 'ABSENT', subject: `name of the ${subject}` } : gap,
  };
}

export const radio: Rule<{ gsmR: Alternatives; classB: Alternatives }> = {
  name: 'radio',
  title: 'Radio',
  parameters: ['gsmRVersion', 'legacyRadioSystem'],
  needs: ['gsmR', 'legacyRadioSystems'],
  read: ({ track }) => ({
    gsmR: gsmROf(track),
    classB: classBRadioOf(track),
  }),
  judge(train, { gsmR, classB }) {
    const hasGsmR = gsmR.codes.length > 0;
    const offered = (): string[] => [...(train.gsmR ? ['GSM-R'] : []), ...labelsOf(train.legacyRadioSystems)];
    const say = (message: string) => () => ({
      message,
      required: [...(hasGsmR ? ['GSM-R'] : []), ...labelsOf(classB.codes)],
      offered: offered(),
    });
    if ((train.gsmR && hasGsmR) || shareCode(train.legacyRadioSystems, classB.codes)) {
      return compatible(say('Train and track have a radio system in common.'));
    }
    const fitted = hasGsmR || classB.codes.length > 0;
    const gap =
      (!fitted || train.gsmR ? gsmR.gap : null) ??
      (!fitted || train.legacyRadioSystems?.length ? classB.gap : null);
    if (gap) return lacking(gap, offered);
    if (!fitted) return nothingImposed('The track has no railway radio.');
    return incompatible(say("The train has none of the track's radio systems."));
  },
};
