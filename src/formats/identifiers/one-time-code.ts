import { ONE_TIME_CODE } from '../../messages/english/identifiers.js';
import { wrongOption } from '../../messages/mistakes.js';
import { phrase } from '../../messages/phrase.js';
import { isImport, proposedText, type Change } from '../../text/change.js';
import { unshaped, type Draft } from '../../text/draft.js';
import { foldCharacters, normalise } from '../../text/normalise.js';
import {
  adoptString,
  readable,
  unreadable,
  withLive,
  type Format,
  type FormatOptions,
  type Reading,
} from '../format.js';
import { warnOfUnknown } from '../unknown-options.js';

/** Longer than any text message. */
const LONGEST = 2000;
const MOST_DIGITS = 20;

/** Digits and the marks that join them into one thing: a code in halves, a telephone number, a date or an amount. */
const NUMBER = /[+\p{Sc}]? ?\d+(?:[ .,:/-]\d+)*(?: ?[%\p{Sc}])?/gu;

/** A code is written whole, or in groups of one size. */
function isCode(number: string, length: number): boolean {
  const groups = number.trim().split(/[ -]/);
  return groups.every((group) => /^\d+$/.test(group) && group.length * groups.length === length);
}

const digitsOf = (text: string): string => text.replace(/\D/g, '');

/** The codes that a message may mean. It is `doubtful` if one had to be cut from a longer number, or has a near rival. */
function codesIn(message: string, length: number): { codes: Set<string>; doubtful: boolean } {
  const numbers: string[] = message.match(NUMBER) ?? [];
  const whole = numbers.filter((number) => isCode(number, length));
  // In "123456 10 minutes" the space joins nothing.
  const words = numbers.flatMap((number) => (whole.includes(number) ? [] : number.trim().split(' ')));
  const plain = words.filter((word) => /^\d+$/.test(word));
  if (!whole.length)
    return { codes: new Set(plain.filter((word) => word.length === length)), doubtful: true };
  const alone = plain.filter((word) => numbers.some((number) => number.trim() === word));
  const hasRival =
    plain.some((word) => word.length === length && word !== digitsOf(whole[0]!)) ||
    alone.some((word) => word.length > 3 && Math.abs(word.length - length) === 1);
  return { codes: new Set(whole.map(digitsOf)), doubtful: hasRival };
}

/**
 * A code of 1 to 20 digits, and 6 by default, as sent by text message. It is found in a pasted message, and
 * commits once it is full.
 */
export function oneTimeCode(length = 6, options: FormatOptions = {}): Format<string> {
  warnOfUnknown('oneTimeCode', options);
  if (!Number.isInteger(length) || length < 1 || length > MOST_DIGITS)
    wrongOption('length', `a whole number from 1 to ${MOST_DIGITS}`, length);
  const problem = (code: 'incomplete' | 'tooLong' | 'syntax') =>
    unreadable(code, phrase(ONE_TIME_CODE, 'code.digits', { count: length }));

  function readDigits(digits: string): Reading<string> {
    if (digits.length === length) return readable(digits);
    return problem(digits.length < length ? 'incomplete' : 'tooLong');
  }

  function parse(entered: string): Reading<string> {
    if (entered.length > LONGEST) return problem('tooLong');
    // Chinese and Japanese put no space after a comma.
    const text = normalise(entered.replace(/[，：]/g, '$& '));
    if (/^[\d\s-]*$/.test(text) && text[0] !== '-') return readDigits(digitsOf(text));
    const { codes, doubtful } = codesIn(text, length);
    if (codes.size > 1) return unreadable('ambiguous', phrase(ONE_TIME_CODE, 'code.several'));
    const [code] = codes;
    // One letter beside the digits is likelier a slip than a message.
    const isMessage = !/^\P{L}*\p{L}\P{L}*$/u.test(text) || /^\p{L}-/u.test(text);
    return code ? readable(code, doubtful || !isMessage ? 'ambiguous' : undefined) : problem('syntax');
  }

  function shapeImport(change: Change): Draft {
    const { before, from, to, insert } = change;
    // A whole code takes the place of any digits that are there.
    const reading = parse(insert);
    if (reading.ok) return unshaped(reading.value!);
    const piece = insert.length <= LONGEST && /^[\d\s-]*\d[\d\s-]*$/.test(normalise(insert));
    return unshaped(
      before.text.slice(0, from) + (piece ? digitsOf(normalise(insert)) : insert),
      before.text.slice(to),
    );
  }

  function shape(change: Change): Draft | null {
    if (isImport(change)) return shapeImport(change);
    const { text } = change.before;
    const [left, key, right] = [
      text.slice(0, change.from),
      foldCharacters(change.insert),
      text.slice(change.to),
    ];
    // A message with no code in it is edited as it stands.
    if (!key || /\D/.test(left + right)) return unshaped(left + key, right);
    if (/^[ -]$/.test(key) && left && !right) return unshaped(left);
    if (/\D/.test(key)) return null;
    const excess = Math.max(proposedText(change).length - length, 0);
    // In a full code, a digit takes the place of the one at the caret.
    return excess > right.length ? null : unshaped(left + key, right.slice(excess));
  }

  return withLive<string>(
    {
      example: '12345678901234567890'.slice(0, length),
      recipe: ['oneTimeCode', length, options],
      oneTimeCodeLength: length,
      sensitive: true,
      inputMode: 'numeric',
      direction: 'ltr',
      hint: () => '_'.repeat(length),
      format: (value) => value,
      parse,
      shape,
      partRanges(text) {
        // The first empty box is a part too.
        const count = /\D/.test(text) ? 0 : Math.min(text.length + 1, length);
        return Array.from({ length: count }, (_, from) => ({ from, to: Math.min(from + 1, text.length) }));
      },
      adopt: adoptString,
      check(value) {
        const reading = /\D/.test(value) ? problem('syntax') : readDigits(value);
        return !value || reading.ok ? null : reading;
      },
    },
    options.live,
  );
}
