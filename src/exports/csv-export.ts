import { BYTE_ORDER_MARK, CSV_MEDIA_TYPE, csvLine, type CsvCell, type CsvDialect } from './csv';
import { exportFileName, type Export } from './export';

/** Every CSV file ends with these, whether or not they are asked for. */
export const ORIGIN_COLUMNS = ['revision', 'exportedAt'];

export interface CsvColumn<Row> {
  readonly name: string;
  cell(row: Row, decimalMark: CsvDialect['decimalMark']): CsvCell;
}

export interface CsvTable<Row> {
  readonly name: string;
  readonly revision: number;
  readonly columns: readonly CsvColumn<Row>[];
  readonly batches: AsyncIterable<readonly Row[]>;
}

export function exportCsv<Row>(table: CsvTable<Row>, dialect: CsvDialect): Export {
  const { name, revision, columns, batches } = table;
  const exportedAt = new Date();
  async function* chunks(): AsyncIterable<string> {
    const origin = [revision, exportedAt.toISOString()];
    let text = BYTE_ORDER_MARK + csvLine([...columns.map((each) => each.name), ...ORIGIN_COLUMNS], dialect);
    for await (const rows of batches) {
      for (const row of rows)
        text += csvLine([...columns.map((each) => each.cell(row, dialect.decimalMark)), ...origin], dialect);
      yield text;
      text = '';
    }
    if (text) yield text;
  }
  return {
    revision,
    exportedAt,
    fileName: exportFileName(name, revision, exportedAt, 'csv'),
    mediaType: CSV_MEDIA_TYPE,
    chunks: chunks(),
    failureNotice: csvLine(['INCOMPLETE: the export failed here.'], dialect),
  };
}
