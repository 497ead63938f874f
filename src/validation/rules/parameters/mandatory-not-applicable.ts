import { ELEMENT_KINDS, isMandatory } from '../../../catalogue';
import { demandsOn } from '../../obligations';
import type { Complaint, Rule } from '../../rule';

// Where a list has a code for "none", N says the same.
const DEMANDS = new Map(
  ELEMENT_KINDS.map((kind) => [
    kind,
    demandsOn(kind)
      .filter(
        ({ definition: { codeList } }) => !codeList?.codes.some(({ code }) => codeList.meansAbsence(code)),
      )
      .map(({ definition, when, isConditional, only2014 }) => {
        const expected = `a value or NYA, since it is mandatory${isConditional ? ` ${when}` : ''}`;
        const says = 'is marked as not applicable';
        const complaint: Complaint = { xmlId: definition.xmlId, says, found: 'N', expected, only2014 };
        return { definition, complaint };
      }),
  ]),
);

export const mandatoryNotApplicable: Rule = {
  name: 'mandatory-not-applicable',
  description: "A parameter is marked N although the law's table demands a value here.",
  block({ kind, within, onLink, reading, statements }, complain) {
    const circumstances = { values: reading.values, within, onLink };
    for (const { definition, complaint } of DEMANDS.get(kind)!) {
      if (reading.statuses[definition.name] !== 'NOT_APPLICABLE') continue;
      if (!isMandatory(definition, kind, circumstances)) continue;
      complain(
        complaint,
        statements.findIndex((statement) => statement.definition === definition),
      );
    }
  },
};
