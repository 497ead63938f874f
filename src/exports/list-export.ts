import type { At, ElementList, ListRequest, RegisterReader, Snapshot } from '../register/view';
import { chooseColumns, ORIGIN_COLUMNS, type Column } from './columns';
import { BYTE_ORDER_MARK, CSV_MEDIA_TYPE, csvLine, type CsvDialect } from './csv';
import { exportFileName, type Export } from './export';
import { readRow, type ExportRow, type Need } from './export-row';
import { geometryOf } from './geometry';

export const LIST_FORMATS = ['csv', 'geojson'] as const;
export type ListFormat = (typeof LIST_FORMATS)[number];

export interface ListExportRequest {
  /** What the file and its layer are called. */
  readonly name: string;
  readonly list: ListRequest;
  readonly at?: At | Snapshot | null;
  readonly format: ListFormat;
  readonly columns?: readonly string[] | null;
  readonly dialect: CsvDialect;
}

type Batches = AsyncIterable<readonly ExportRow[]>;
type Origin = Pick<Export, 'revision' | 'exportedAt'>;

/** Each page of a sorted list costs a sort, so pages are large. Rows are then filled and written in slices. */
const PAGE_ROWS = 2000;
const SLICE_ROWS = 250;

/** Checks the request at once, and reads nothing until the chunks are. */
export function exportList(reader: RegisterReader, request: ListExportRequest): Export {
  const { name, format, dialect } = request;
  const list = reader.list(request.list, request.at);
  const columns = chooseColumns(request.list.kind, request.columns);
  const origin = { revision: list.view.snapshot.revision, exportedAt: new Date() };
  const fileName = exportFileName(name, origin.revision, origin.exportedAt, format);
  const needs = new Set<Need>(columns.flatMap(({ need }) => need ?? []));
  if (format === 'geojson') {
    const chunks = geoJsonChunks(rowsOf(reader, list, needs.add('ends')), columns, request, origin);
    return { ...origin, fileName, mediaType: 'application/geo+json', chunks };
  }
  return {
    ...origin,
    fileName,
    mediaType: CSV_MEDIA_TYPE,
    chunks: csvChunks(rowsOf(reader, list, needs), columns, dialect, origin),
    failureNotice: csvLine(['INCOMPLETE: the export failed here.'], dialect),
  };
}

async function* rowsOf(reader: RegisterReader, list: ElementList, needs: ReadonlySet<Need>): Batches {
  for await (const page of list.batches(PAGE_ROWS)) {
    for (let start = 0; start < page.length; start += SLICE_ROWS) {
      const rows = await Promise.all(
        page.slice(start, start + SLICE_ROWS).map((element) => readRow(element, needs)),
      );
      // A section's end may lie in a source that is down, and would pass for one that nobody publishes.
      for (const failure of reader.failures.values()) throw failure;
      yield rows;
    }
  }
}

async function* csvChunks(
  batches: Batches,
  columns: readonly Column[],
  dialect: CsvDialect,
  { revision, exportedAt }: Origin,
): AsyncIterable<string> {
  const time = exportedAt.toISOString();
  let text = BYTE_ORDER_MARK + csvLine([...columns.map(({ name }) => name), ...ORIGIN_COLUMNS], dialect);
  for await (const rows of batches) {
    for (const row of rows)
      text += csvLine([...columns.map((column) => column.cell(row)), revision, time], dialect);
    yield text;
    text = '';
  }
  if (text) yield text;
}

async function* geoJsonChunks(
  batches: Batches,
  columns: readonly Column[],
  request: ListExportRequest,
  origin: Origin,
): AsyncIterable<string> {
  // GDAL shows `name` and `description`, and ignores the members that it does not know.
  const description = `RINF revision ${origin.revision}, exported at ${origin.exportedAt.toISOString()}`;
  const head = JSON.stringify({ type: 'FeatureCollection', name: request.name, description, ...origin });
  const keepsNulls = Boolean(request.columns?.length);
  let [text, separator] = [`${head.slice(0, -1)},"features":[`, '\n'];
  for await (const rows of batches) {
    for (const row of rows) {
      text += separator + JSON.stringify(featureOf(row, columns, keepsNulls));
      separator = ',\n';
    }
    yield text;
    text = '';
  }
  yield `${text}\n]}\n`;
}

function featureOf(row: ExportRow, columns: readonly Column[], keepsNulls: boolean): object {
  const properties: Record<string, unknown> = {};
  for (const column of columns) {
    const cell = column.cell(row);
    // A GIS gives each property one type, so one that may hold several values is always text.
    if (cell !== null) properties[column.name] = column.several ? String(cell) : cell;
    else if (keepsNulls) properties[column.name] = null;
  }
  return { type: 'Feature', id: row.element.record.id, geometry: geometryOf(row), properties };
}
