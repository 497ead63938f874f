import { uncheckedCheck, type Check } from '../../compatibility/check';
import type { Leg } from '../../compatibility/route/leg';
import { notesOnLeg } from '../../compatibility/route/notes';
import type { Route } from '../../compatibility/route/route';
import type { RuleDescription } from '../../compatibility/rule';
import { describeTrain } from '../../compatibility/train/write-train';
import { csvFile, type CsvCell } from '../csv';
import { CAVEAT, OUTCOMES, particularsOf, referenceOf, versionsOf } from './record';

// prettier-ignore
const COLUMNS = [
  'part', 'subject', 'verdict', 'text', 'required', 'offered', 'missing', 'reference',
  'leg', 'fromUopid', 'fromName', 'toUopid', 'toName', 'track', 'lengthKm', 'speed',
] as const;

type Row = Partial<Record<(typeof COLUMNS)[number], CsvCell>>;

function ruleCells(rule: RuleDescription): Row {
  return { subject: rule.name, reference: referenceOf(rule) };
}

function checkCells({ rule, verdict, message, required, offered, missing, speed }: Check): Row {
  const sides = { required: required.join('; '), offered: offered.join('; ') };
  return { ...ruleCells(rule), verdict, text: message, ...sides, missing, speed };
}

function legRows(leg: Leg): Row[] {
  const { from, to } = leg;
  const place = {
    leg: leg.index + 1,
    fromUopid: from.uopid,
    fromName: from.name,
    toUopid: to.uopid,
    toName: to.name,
  };
  return [
    {
      part: 'leg',
      subject: leg.section.id,
      verdict: leg.verdict,
      text: notesOnLeg(leg).join(' '),
      ...place,
      track: leg.track?.name,
      lengthKm: leg.lengthKm,
      speed: leg.permittedSpeed,
    },
    ...leg
      .checks()
      .filter((check) => !check.unchecked)
      .map((check) => ({ part: 'check', ...checkCells(check), ...place })),
  ];
}

/** One table, so that a spreadsheet can filter it: the first column says what each row is. */
export function recordAsCsv(route: Route, checkedAt: Date, address?: string): string {
  const { outcome, verdict, lengthKm, question } = route;
  const rows: Row[] = [
    { part: 'result', subject: outcome, verdict, text: `${OUTCOMES[outcome]}. ${CAVEAT}`, lengthKm },
    ...route.unchecked.map((rule) => ({
      part: 'unchecked',
      ...ruleCells(rule),
      text: uncheckedCheck(rule).message,
    })),
    ...particularsOf(route, checkedAt).map(([subject, text]) => ({ part: 'route', subject, text })),
    ...(address ? [{ part: 'route', subject: 'Address', text: address }] : []),
    ...describeTrain(question.train ?? {}).map(({ title, value }) => ({
      part: 'train',
      subject: title,
      text: value,
    })),
    ...versionsOf(route).map(({ source, number, publishedAt, sha256, answered }) => ({
      part: 'source',
      subject: source,
      text: `version ${number}, published ${publishedAt}${answered ? '' : ', did not answer'}`,
      reference: `sha256:${sha256}`,
    })),
    ...route.notes.map((text) => ({ part: 'note', text })),
    ...route.summary.map((line) => ({
      part: 'summary',
      ...ruleCells(line.rule),
      verdict: line.verdict,
      text: line.message,
      lengthKm: line.lengthKm,
    })),
    ...route.legs.flatMap(legRows),
  ];
  return csvFile([COLUMNS, ...rows.map((row) => COLUMNS.map((column) => row[column]))]);
}
