import { isRecord, submissionOf, valuesOf, within, type Submission } from './submission.js';

/** A list's rows in order. Each has its number, and a submission in which that number is its name. */
export type Rows = readonly (readonly [number: number, row: Submission])[];

/** Why a list cannot be read. */
export type RowsFault = 'tooMany' | 'unreadable';

function inOrder(values: readonly unknown[], most: number): Rows | RowsFault {
  if (values.length > most) return 'tooMany';
  return Array.from(values, (value, at) => [at, { entries: [[String(at), value]], markers: [] }]);
}

/** A number is never used as an index, so a high one costs nothing. Gaps close, as when a row has been removed. */
function byNumber(list: Submission, most: number): Rows | RowsFault {
  type Row = { entries: Submission['entries'][number][]; markers: Submission['markers'][number][] };
  const rows = new Map<number, Row>();
  for (const kind of ['entries', 'markers'] as const)
    for (const [key, item] of list[kind]) {
      const [head] = /^[^.[]*/.exec(key)!;
      // A name such as `__proto__` is unknown, but `lines[][qty]` and `lines.-1.qty` were meant for a row.
      if (/[\p{L}_]/u.test(head)) continue;
      if (!/^\d+$/.test(head)) return 'unreadable';
      const number = Number(head);
      if (number >= most) return 'tooMany';
      if (kind === 'entries' && !rows.has(number)) rows.set(number, { entries: [], markers: [] });
      rows.get(number)?.[kind].push([number + key.slice(head.length), item as never]);
    }
  return [...rows].sort(([a], [b]) => a - b);
}

/** The rows of an array, or of an object with numbers for keys, as some parsers make of a long list. */
export function rowsOf(input: unknown, most: number): Rows | RowsFault {
  if (Array.isArray(input)) return inOrder(input, most);
  if (isRecord(input)) return byNumber(submissionOf(input)!, most);
  return input == null ? [] : inOrder([input], most);
}

/** The rows of a list in a form: its value, the values of a repeated name such as `tags[]`, or its numbered names. */
export function rowsIn(form: Submission, name: string, most: number): Rows | RowsFault {
  const [own, repeated, list] = [valuesOf(form, name), valuesOf(form, `${name}[]`), within(form, name)];
  const numbered = byNumber(
    { entries: list.entries.filter(([key]) => key), markers: list.markers.filter(([key]) => key) },
    most,
  );
  if (!own.length && !repeated.length) return numbered;
  // There is no telling in which order a list goes that has arrived in two ways.
  if (numbered.length || (own.length && repeated.length)) return 'unreadable';
  return own.length === 1 ? rowsOf(own[0], most) : inOrder([...own, ...repeated], most);
}
