/** Reads as a spreadsheet does: a quote is special only at the start of a cell. */
export function readCsv(text: string, separator = ','): string[][] {
  const cell = new RegExp(`(?:"((?:[^"]|"")*)")?([^${separator}\\r\\n]*)(${separator}|\\r\\n|\\r|\\n)`, 'gy');
  const rows: string[][] = [[]];
  for (const [, quoted = '', bare, end] of text.replace(/^\uFEFF/, '').matchAll(cell)) {
    rows.at(-1)!.push(quoted.replaceAll('""', '"') + bare);
    if (end !== separator) rows.push([]);
  }
  return rows.slice(0, -1);
}

export function recordsOf(text: string, separator?: string): Record<string, string>[] {
  const [header, ...rows] = readCsv(text, separator);
  return rows.map((row) => Object.fromEntries(row.map((value, index) => [header![index], value])));
}
