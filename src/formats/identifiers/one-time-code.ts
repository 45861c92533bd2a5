import { ONE_TIME_CODE } from '../../messages/english/identifiers.js';
import { wrongOption } from '../../messages/mistakes.js';
import { phrase } from '../../messages/phrase.js';
import { isImport, proposedText, type Change } from '../../text/change.js';
import { unshaped, type Draft } from '../../text/draft.js';
import { foldCharacters, normalise } from '../../text/normalise.js';
import { hasCells } from '../../text/parts.js';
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
import { codesIn, isCode, withoutMarks } from './code-message.js';

/** The options of `oneTimeCode`. */
export interface OneTimeCodeOptions extends FormatOptions {
  /** Takes the letters A to Z too, in upper case. */
  readonly letters?: boolean | undefined;
  /** How many boxes the element draws in each group, as in `[3, 3]`. They add up to the length. */
  readonly groups?: readonly number[] | undefined;
}

/** Longer than any text message. */
const LONGEST = 2000;
const MOST_CHARACTERS = 20;

/**
 * A code of 1 to 20 digits, and 6 by default, as sent by text message. It is found in a pasted message, and
 * commits once its last place is filled.
 */
export function oneTimeCode(length = 6, options: OneTimeCodeOptions = {}): Format<string> {
  warnOfUnknown('oneTimeCode', options, 'letters groups');
  if (!Number.isInteger(length) || length < 1 || length > MOST_CHARACTERS)
    wrongOption('length', `a whole number from 1 to ${MOST_CHARACTERS}`, length);
  const { letters = false, groups } = options;
  const isSize = (size: number) => Number.isInteger(size) && size > 0;
  if (
    groups !== undefined &&
    !(groups?.every?.(isSize) && groups.reduce((sum, size) => sum + size, 0) === length)
  )
    wrongOption('groups', `a list of whole numbers that add up to ${length}`, JSON.stringify(groups));
  const kind = { length, letters, groups };
  const stray = letters ? /[^\dA-Z]/ : /\D/;
  const problem = (code: 'incomplete' | 'tooLong' | 'syntax') =>
    unreadable(code, phrase(ONE_TIME_CODE, letters ? 'code.characters' : 'code.digits', { count: length }));

  function readCode(code: string): Reading<string> {
    if (code.length === length) return readable(code);
    return problem(code.length < length ? 'incomplete' : 'tooLong');
  }

  /** A code's characters, if a text has nothing else in it but spaces and dashes. Words with spaces between them are a message. */
  function charactersIn(text: string): string | undefined {
    const code = withoutMarks(text);
    const isWords = letters && /\S\s+\S/.test(text) && code.length >= length && !isCode(text, kind);
    return /[^\0-\x7f]/.test(text) || stray.test(code) || isWords || hasCells(text) ? undefined : code;
  }

  function parse(entered: string): Reading<string> {
    if (entered.length > LONGEST) return problem('tooLong');
    // Chinese and Japanese put no space after a comma.
    const text = normalise(entered.replace(/[，：]/g, '$& '));
    const bare = text[0] === '-' ? undefined : charactersIn(text);
    if (bare !== undefined) return readCode(bare);
    const {
      codes: [code, other],
      doubtful,
    } = codesIn(text, kind);
    if (other) return unreadable('ambiguous', phrase(ONE_TIME_CODE, 'code.several'));
    // One letter beside the digits is likelier a slip than a message, and a cell beside them is another value.
    const isMessage = /\p{L}/u.test(text)
      ? !/^\P{L}*\p{L}\P{L}*$/u.test(text) || /^\p{L}-/u.test(text)
      : !hasCells(text);
    return code ? readable(code, doubtful || !isMessage ? 'ambiguous' : undefined) : problem('syntax');
  }

  function shapeImport(change: Change): Draft {
    const { before, from, to, insert } = change;
    // A whole code takes the place of any digits that are there.
    const reading = parse(insert);
    if (reading.ok) return unshaped(reading.value!);
    const piece = insert.length <= LONGEST && charactersIn(normalise(insert));
    return unshaped(before.text.slice(0, from) + (piece || insert), before.text.slice(to));
  }

  function shape(change: Change): Draft | null {
    if (isImport(change)) return shapeImport(change);
    const { text } = change.before;
    const [left, key, right] = [
      text.slice(0, change.from),
      foldCharacters(change.insert).replace(/[a-z]/g, (letter) => (letters ? letter.toUpperCase() : letter)),
      text.slice(change.to),
    ];
    // A message with no code in it is edited as it stands.
    if (!key || stray.test(left + right)) return unshaped(left + key, right);
    // A code may be typed with the marks between its groups, which overwrite nothing.
    if (/^[ -]$/.test(key) && left && change.before.selection.anchor === change.before.selection.head)
      return unshaped(left, text.slice(change.from));
    if (stray.test(key)) return null;
    const excess = Math.max(proposedText(change).length - length, 0);
    // In a full code, a key takes the place of the one at the caret.
    return excess > right.length ? null : unshaped(left + key, right.slice(excess));
  }

  return withLive<string>(
    {
      example: (letters ? 'A1B2C3D4E5F6G7H8J9K0' : '12345678901234567890').slice(0, length),
      recipe: ['oneTimeCode', length, options],
      oneTimeCodeLength: length,
      sensitive: true,
      inputMode: letters ? 'text' : 'numeric',
      direction: 'ltr',
      hint: () => '_'.repeat(length),
      format: (value) => value,
      parse,
      shape,
      partRanges(text) {
        // The first empty box is a part too.
        const count = stray.test(text) ? 0 : Math.min(text.length + 1, length);
        return Array.from({ length: count }, (_, from) => ({ from, to: Math.min(from + 1, text.length) }));
      },
      adopt: adoptString,
      check(value) {
        const reading = stray.test(value) ? problem('syntax') : readCode(value);
        return !value || reading.ok ? null : reading;
      },
    },
    options.live,
  );
}
