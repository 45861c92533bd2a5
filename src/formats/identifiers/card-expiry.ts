import { IDENTIFIERS } from '../../messages/english/identifiers.js';
import { phrase } from '../../messages/phrase.js';
import { isImport, proposedText, type Change } from '../../text/change.js';
import { enteredAround, unshaped, type Draft } from '../../text/draft.js';
import { caret } from '../../text/selection.js';
import {
  adoptString,
  readable,
  unreadable,
  withLive,
  type Format,
  type FormatOptions,
  type Reading,
} from '../format.js';
import { foldCharacters, normalise } from '../../text/normalise.js';
import { unitHint } from '../unit-hint.js';
import { warnOfUnknown } from '../unknown-options.js';
import { MAX_TEXT } from './code.js';

const example = '08/31';
const VALUE = /^(0[1-9]|1[0-2])\/\d\d$/;

/** The month and the year of a text, either of which may be unfinished. A separator or a year ends the month. */
function partsOf(text: string): [month: string, year: string, ended: boolean] | null {
  if (text.trim().length > MAX_TEXT) return null;
  // A Japanese input method gives a dot for the slash key.
  const normal = foldCharacters(text).trimStart().replace(/\s+/g, ' ').replace(/[・･]/, '/');
  const yearFirst = /^(\d{4})[/.-](\d\d?) ?$/.exec(normal);
  if (yearFirst) return [yearFirst[2]!, yearFirst[1]!, true];
  // No month is 13, so 131 is January's as 831 is August's.
  const [, month, separator, year = ''] =
    /^(1(?=[3-9]\d? ?$)|[01]\d|\d)( ?[/. -] ?)?(\d*) ?$/.exec(normal) ?? [];
  return month ? [month, year, !!(separator ?? year)] : null;
}

const isMonth = (month: string) => Number(month) >= 1 && Number(month) <= 12;

function read(text: string): Reading<string> {
  const parts = partsOf(text);
  if (!parts) {
    if (text.length > MAX_TEXT) return unreadable('tooLong');
    return unreadable(/^\/\d*$/.test(normalise(text)) ? 'incomplete' : 'syntax');
  }
  const [month, year] = parts;
  if (month === '0') return unreadable('incomplete');
  if (!isMonth(month)) return unreadable('syntax', phrase(IDENTIFIERS, 'expiry.month', { example }));
  if (year.length > 4) return unreadable('tooLong');
  if (year.length > 2 && !year.startsWith('20'))
    return unreadable('syntax', phrase(IDENTIFIERS, 'expiry.year', { example }));
  if (year.length !== 2 && year.length !== 4) return unreadable('incomplete');
  return readable(`${month.padStart(2, '0')}/${year.slice(-2)}`);
}

/** Whether a text is an expiry date or could become one. */
function isSound(text: string): boolean {
  const reading = read(text);
  return !text || reading.ok || reading.code === 'incomplete';
}

/** A text whose slash counts as added once a year follows it. */
function withSlash(text: string, at = text.length): Draft {
  const slash = text.search(/\/\d/);
  return { text, added: slash < 0 ? [] : [slash], selection: caret(at) };
}

/** A key for which a full part has no room: a digit overwrites or starts the year afresh, and a slash ends the month. */
function typeOver(key: string, left: string, right: string): Draft | undefined {
  const [, month = '', year = ''] = /^(\d{1,2})\/(\d*)$/.exec(left + right) ?? [];
  const inMonth = left.length < month.length;
  if (key === '/' && left && inMonth) return withSlash(`${left}/${year}`, left.length + 1);
  if (!/^\d$/.test(key) || !month) return undefined;
  if (left === month)
    return month.length === 2 || Number(month) > 1 ? withSlash(`${month}/${key}`) : undefined;
  const isFull = (inMonth ? month : year).length === 2;
  return isFull ? withSlash(left + key + right.slice(1), left.length + 1) : undefined;
}

function shape(change: Change, added: readonly number[]): Draft | null {
  const { before, insert, from } = change;
  const [left, right] = enteredAround(change, added);
  const typed = insert && !isImport(change);
  const spoils = typed && isSound(before.text);

  if (right) {
    if (typed && insert === '/' && before.text[from] === '/') return withSlash(before.text, from + 1);
    // The month and the year are edited apart, so that mending one never slides the other.
    const folded = typed ? foldCharacters(insert) : insert;
    const overtyped = typed && typeOver(folded, before.text.slice(0, from), before.text.slice(change.to));
    if (overtyped) return overtyped;
    const text = proposedText({ ...change, insert: folded });
    const at = from + folded.length;
    if (/^\d{0,2}\/?\d{0,4}$/.test(text)) return withSlash(text, at);
    return spoils ? null : unshaped(text.slice(0, at), text.slice(at));
  }

  // A slash that was added still ends the month while a year follows it.
  const text = insert || !before.text.slice(0, from).endsWith('/') ? proposedText(change) : left;
  const parts = partsOf(text);
  if (!parts || !isSound(text) || (parts[0] === '0' && parts[2])) return spoils ? null : unshaped(text);
  const [month, year, ended] = parts;
  const padded = insert && (ended || Number(month) > 1) ? month.padStart(2, '0') : month;
  return withSlash(padded + (ended ? '/' : '') + (year.length === 4 ? year.slice(2) : year));
}

/** The year and then the month, for sorting. A bound may be in any spelling that is read, such as `2031-08`. */
function byDate(written: string): string {
  const reading = read(written);
  const value = (reading.ok && reading.value) || written;
  return value.slice(3) + value.slice(0, 2);
}

/** A card's expiry date. The value is `MM/YY`, and bounds compare by date. */
export function cardExpiry(options: FormatOptions = {}): Format<string> {
  warnOfUnknown('cardExpiry', options);
  return withLive<string>(
    {
      example,
      hint: (language) => unitHint(['month', 'year'], '/', language),
      recipe: ['cardExpiry', options],
      inputMode: 'numeric',
      direction: 'ltr',
      singleLine: true,
      sensitive: true,
      adopt: adoptString,
      format: (value) => value,
      parse: read,
      shape,
      draft: (value) => withSlash(value),
      check: (value) => (!value || VALUE.test(value) ? null : unreadable('syntax')),
      compare: (a, b) => Number(byDate(a) > byDate(b)) - Number(byDate(a) < byDate(b)),
    },
    options.live,
  );
}
