import { FORMS } from '../../src/messages/english/forms.js';
import { wrongOption } from '../../src/messages/mistakes.js';
import { phrase } from '../../src/messages/phrase.js';
import {
  issue,
  joined,
  NOTHING_AROUND,
  unchecked,
  type Around,
  type Checker,
  type Result,
} from './checker.js';
import { rowsIn, rowsOf, type Rows, type RowsFault } from './rows.js';
import { isRecord } from './submission.js';

/** How many rows a list may have, unless it says otherwise. */
const MAX_ROWS = 1000;

/** Checks a member such as `[line]`. `checkerFor` makes the checker of one row. */
export function listChecker(
  list: readonly unknown[],
  name: string,
  checkerFor: (row: unknown, name: string) => Checker,
): Checker {
  const [given, options = {}, ...more] = list;
  const { max = MAX_ROWS, ...unknown } = Object(options) as { max?: number };
  if (
    !list.length ||
    more.length ||
    !isRecord(options) ||
    Object.keys(unknown).length ||
    !(Number.isInteger(max) && max > 0)
  )
    wrongOption(name, 'a list such as [row], or [row, { max: 50 }]', list);
  const row = checkerFor(given, name);

  function checkRows(rows: Rows | RowsFault, outer: Around): Result<unknown> {
    const around = { ...outer, speaker: outer.speaker ?? row.speaker };
    if (rows === 'unreadable') return unchecked('syntax', around);
    if (rows === 'tooMany')
      return issue('tooLong', phrase(FORMS, 'form.tooManyRows', { count: max }), around);
    const all = joined(
      rows.map(([number, entries]) => [number, row.checkIn(entries, String(number), around)] as const),
    );
    return all.issues ? all : { value: all.value.map(([, value]) => value) };
  }
  return {
    speaker: row.speaker,
    check: (input) => checkRows(rowsOf(input, max), NOTHING_AROUND),
    checkIn: (form, key, around) => checkRows(rowsIn(form, key, max), around),
  };
}
