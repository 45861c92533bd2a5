import Papa from 'papaparse';

/** Rows of cells. */
export type Block = readonly (readonly string[])[];

/** Splits what a spreadsheet has copied. `undefined` if there is no telling where its cells end. */
export function blockIn(text: string): Block | undefined {
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const split = (fastMode: boolean) =>
    Papa.parse<string[]>(lines, { delimiter: '\t', newline: '\n', fastMode });
  const { data, errors } = split(false);
  if (!errors.length) return data;
  // Excel and Google Sheets quote a cell only for a tab or a line end, so `"Best" seller` comes as it is.
  const rows = split(true).data;
  const isUnquoted = (cell: string) => !cell.startsWith('"') || cell.slice(1).includes('"');
  return rows.every((row) => row.length === rows[0]!.length && row.every(isUnquoted)) ? rows : undefined;
}
