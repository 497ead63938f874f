import { codeListNamed, type Code } from '../../catalogue';
import { underWire } from '../comparisons/power';
import { anyOf, compatible, incompatible, labelsOf, lacking, unknown } from '../judgement';
import { installed, type Alternatives } from '../published';

const isTsiHead = (head: Code): boolean => codeListNamed('compliant-pantograph-heads').codes.includes(head);

export const pantographHead = underWire<{ tsi: Alternatives; other: Alternatives }>({
  name: 'pantograph-head',
  title: 'Pantograph head',
  parameters: ['tsiPantographHead', 'otherPantographHead'],
  needs: ['pantographHeads'],
  read: ({ track }) => ({
    tsi: installed(track.alternatives('tsiPantographHead', 'list of accepted TSI pantograph heads')),
    other: installed(track.alternatives('otherPantographHead', 'list of other accepted pantograph heads')),
  }),
  judge({ pantographHeads: own = [] }, { tsi, other }) {
    const accepted = [...tsi.codes, ...other.codes];
    const say = (message: string) => () => ({
      message,
      required: labelsOf(accepted),
      offered: labelsOf(own),
    });
    // By label, because the two lists use the same codes.
    const common = own.filter((head) => accepted.some(({ label }) => label === head.label));
    if (common.some(({ label }) => label !== 'other'))
      return compatible(say("The track accepts the train's head."));
    const gap = own.map((head) => (isTsiHead(head) ? tsi : other).gap).find(Boolean);
    if (gap) return lacking(gap, () => labelsOf(own));
    if (accepted.length === 0)
      return unknown('TRACK', say('The register names no head for this contact line.'));
    if (common.length > 0) return unknown(null, say('Both sides say "other", which may be different heads.'));
    return incompatible(say(`The track accepts only ${anyOf(accepted)}.`));
  },
});
