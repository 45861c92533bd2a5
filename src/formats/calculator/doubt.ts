import { compareDecimals, decimal } from '../../values/decimal.js';
import type { Notation } from '../number/notation.js';
import { readText } from '../number/read.js';
import { NUMERAL, readOperand, type Dialect } from './operand.js';
import { add, negate } from './ratio.js';

// A text can be a sound sum and yet have been written as something else.

/** Whether one mark is a decimal mark in one number and a group mark in another, as in a German `19.99*1.075`. */
export function mixesMarks(sum: string, notation: Notation): boolean {
  const [decimals, groups] = [new Set<string>(), new Set<string>()];
  for (const [numeral] of sum.matchAll(new RegExp(NUMERAL, 'g'))) {
    const marks: string[] = numeral.match(/[.,](?=\d)/g) ?? [];
    const read = marks.length ? readText(numeral, notation) : undefined;
    if (!read || 'ok' in read) continue;
    const isWhole = !!read.digits && !compareDecimals(read, decimal(false, numeral.replace(/\D/g, ''), 0));
    if (!isWhole) decimals.add(marks.pop()!);
    for (const mark of marks) groups.add(mark);
  }
  return [...decimals].some((mark) => groups.has(mark));
}

const isYear = (digits = ''): boolean => /^(19|20)\d\d$/.test(digits);
const isDayAndMonth = (...parts: number[]): boolean =>
  Math.min(...parts) >= 1 && Math.min(...parts) <= 12 && Math.max(...parts) <= 31;

/** As in `2026-3-9`, `9/3/26` and `12/2026`. */
function isDate(sum: string): boolean {
  const [, first, , second, third] = /^(\d+) ?([-/]) ?(\d+)(?: ?\2 ?(\d+))?$/.exec(sum) ?? [];
  const [a, b, c] = [Number(first), Number(second), Number(third)];
  if (!third) return isYear(second) && isDayAndMonth(a);
  return isYear(first) ? isDayAndMonth(b, c) : (isYear(third) || third.length === 2) && isDayAndMonth(a, b);
}

/** Groups of digits as in a telephone or an account number: padded, after a plus, or too large to be taken away. */
function isCode(sum: string): boolean {
  if (!/^\+?[\d ()]+(?:[-/][\d ()]+)+$/.test(sum)) return false;
  const [first = '', ...rest]: string[] = sum.match(/\d+/g) ?? [];
  if (/(?:^|[-/(]) ?0\d/.test(sum) || (sum[0] === '+' && first.length + rest.join('').length > 7))
    return true;
  const isJoined = rest.length > 1 && !/ -|- |\/|\(\d+-/.test(sum) && sum.replace(/\D/g, '').length > 7;
  return isJoined && rest.reduce((left, group) => left - Number(group), Number(first)) < 0;
}

const placesIn = (end: string): number => /[.,](\d\d?)(?!\d)/.exec(end)?.[1]!.length ?? 0;

/** Two rising numbers with a dash between them, as in `$10 – $20`, `10-20` and `5-10k`. */
function isRange(
  text: string,
  [from = '', dash, to = '', more]: readonly string[],
  dialect: Dialect,
): boolean {
  if (dash !== '-' || more || text.includes('−')) return false;
  const [low, high] = [readOperand(from, dialect), readOperand(to, dialect)];
  if ('ok' in low || 'ok' in high || add(high.ratio, negate(low.ratio))[0] <= 0n) return false;
  // A bare range has round ends. 0-20 is a way to write a minus, and 100.00-250 is a balance less a bill.
  const isRound = low.ratio[0] > 0n && placesIn(from) < 2 && placesIn(from) === placesIn(to);
  return isRound || /[–—\p{Sc}]/u.test(text);
}

/** Whether a sum is also a date, a telephone number or a range. A leading `=` says that it is none of them. */
export const mayBeNoSum = (text: string, sum: string, tokens: readonly string[], dialect: Dialect): boolean =>
  sum[0] !== '=' && (isDate(sum) || isCode(sum) || isRange(text, tokens, dialect));
