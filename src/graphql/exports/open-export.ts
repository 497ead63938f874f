import { coerceInputValue, type GraphQLInputType } from 'graphql';
import { ELEMENT_KINDS, readDate, type ElementKind } from '../../catalogue';
import { csvDialect } from '../../exports/csv-dialect';
import type { Export } from '../../exports/export';
import { exportList, LIST_FORMATS, type ListFormat } from '../../exports/list-export';
import { exportXml } from '../../exports/xml-export';
import { RegisterError } from '../../register/errors';
import { prunedError, type Ledger } from '../../register/ledger';
import type { VersionRecord } from '../../register/model';
import { snapshotAround, withinSource } from '../../register/version-snapshot';
import type { At, RegisterReader, Where } from '../../register/view';
import { KINDS } from '../elements/kinds';
import { InputSize } from '../limits/input-size';
import { registerSchema } from '../schema/build-schema';
import { DateTimeScalar } from '../schema/scalars';

const MOMENT = ['revision', 'time', 'version'] as const;
const OF_LISTS = [...MOMENT, 'source', 'where', 'orderBy', 'perTrack', 'columns'] as const;
const OPTIONS = {
  xml: MOMENT,
  geojson: OF_LISTS,
  csv: [...OF_LISTS, 'separator', 'decimal', 'plain'],
} as const;

/** As a URL or a command line gives them: all text. */
export type ExportOptions = Readonly<Partial<Record<(typeof OPTIONS)['csv'][number], string>>>;

const quoted = (text: string): string => JSON.stringify(text.slice(0, 100));

function refuse(message: string): never {
  throw new RegisterError('BAD_USER_INPUT', message);
}

/** Checks a request for an export. `subject` is a list's name, or for XML a source's id. */
export async function openExport(
  reader: RegisterReader,
  subject: string,
  format: string,
  options: ExportOptions,
): Promise<Export> {
  if (!Object.hasOwn(OPTIONS, format))
    refuse(
      `${quoted(format)} is no format. Lists come as ${LIST_FORMATS.join(' or ')}, and a source as xml.`,
    );
  const allowed: readonly string[] = OPTIONS[format as keyof typeof OPTIONS];
  const stray = Object.keys(options).find((name) => !allowed.includes(name));
  if (stray !== undefined)
    refuse(`An export as ${format} takes ${allowed.join(', ')}, but not ${quoted(stray)}.`);
  if (MOMENT.filter((name) => options[name] !== undefined).length > 1)
    refuse('Give only one of `revision`, `time` and `version`.');
  const { ledger } = reader;
  if (format === 'xml') return exportXml(reader, versionOf(ledger, subject, options));

  const kind = kindListedAs(subject);
  const { source, orderBy, columns, separator, decimal } = options;
  if (options.version !== undefined && source === undefined) refuse('`version` needs `source`.');
  if (options.perTrack !== undefined && kind !== 'TUNNEL') refuse('Only tunnels take `perTrack`.');
  const where = options.where === undefined ? undefined : await readFilter(kind, options.where);
  const version = source === undefined ? undefined : versionOf(ledger, source, options);
  return exportList(reader, {
    name: subject,
    format: format as ListFormat,
    list: {
      kind,
      where: version ? withinSource(version.source, where) : where,
      orderBy: namesIn(orderBy).map((term) => ({
        field: term.replace(/^-/, ''),
        descending: term[0] === '-',
      })),
      perTrack: isSet('perTrack', options.perTrack),
    },
    at: options.version === undefined ? momentOf(options) : snapshotAround(ledger, version!),
    columns: namesIn(columns),
    dialect: csvDialect({ separator, decimal, plain: isSet('plain', options.plain) }),
  });
}

function kindListedAs(name: string): ElementKind {
  const kind = ELEMENT_KINDS.find((each) => KINDS[each].list === name);
  if (kind) return kind;
  const lists = ELEMENT_KINDS.map((each) => KINDS[each].list).join(', ');
  throw new RegisterError('NOT_FOUND', `There is no list ${quoted(name)}. The lists are ${lists}.`);
}

function versionOf(ledger: Ledger, source: string, options: ExportOptions): VersionRecord {
  if (!ledger.source(source)) {
    const ids = ledger.sources.map(({ id }) => id).join(', ') || 'none yet';
    throw new RegisterError('NOT_FOUND', `There is no source ${quoted(source)}. The sources are ${ids}.`);
  }
  const { revision, time } = momentOf(options);
  const last = ledger.checkRevision(revision ?? ledger.revision);
  const version =
    options.version === undefined
      ? ledger
          .versionsOf(source)
          .findLast((each) => each.revision <= last && (!time || each.publishedAt <= time))
      : ledger.version(source, wholeNumber('version', options.version));
  if (!version)
    throw new RegisterError('NOT_FOUND', `${source} has no such version, or had none at that moment.`);
  if (version.pruned) throw prunedError(version);
  return version;
}

function momentOf({ revision, time }: ExportOptions): At {
  if (revision !== undefined) return { revision: wholeNumber('revision', revision) };
  if (time === undefined) return {};
  try {
    // A + that was not escaped in a URL arrives as a space.
    return {
      time: DateTimeScalar.parseValue(
        readDate(time) === time ? `${time}T00:00:00Z` : time.replace(/ (?=\d\d:\d\d$)/, '+'),
      ),
    };
  } catch {
    return refuse(`\`time\` is ${quoted(time)}. Write it like 2024-03-31 or 2024-03-31T12:00:00Z.`);
  }
}

/** Through the API's own input type and limits, so that a filter means the same in both places. */
async function readFilter(kind: ElementKind, text: string): Promise<Where> {
  let given: unknown;
  try {
    given = JSON.parse(text);
  } catch (error) {
    refuse(`\`where\` is not JSON, which has its names in double quotes: ${(error as Error).message}.`);
  }
  new InputSize().add(given);
  const type = (await registerSchema()).getType(`${KINDS[kind].type}Filter`) as GraphQLInputType;
  return coerceInputValue(given, type, (path, _, error) =>
    refuse(`\`${['where', ...path].join('.')}\` is wrong: ${error.message}`),
  ) as Where;
}

function namesIn(text = ''): string[] {
  return text
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);
}

function wholeNumber(name: string, text: string): number {
  return /^\d{1,9}$/.test(text)
    ? Number(text)
    : refuse(`\`${name}\` is ${quoted(text)}, but must be a whole number.`);
}

function isSet(name: string, text = 'false'): boolean {
  if (/^(true|1|)$/i.test(text)) return true;
  return /^(false|0)$/i.test(text)
    ? false
    : refuse(`\`${name}\` is ${quoted(text)}, but must be true or false.`);
}
