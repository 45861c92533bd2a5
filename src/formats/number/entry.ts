import { caretAfter, type Draft } from '../../text/draft.js';
import { layOut, spell, toAscii, type Notation } from './notation.js';
import { BODY, MAX_TEXT } from './read.js';

/** A number being entered: its sign, and its body either side of the caret. */
export interface Entry {
  readonly negative: boolean;
  readonly left: string;
  readonly right: string;
}

/** Takes apart what a person entered, or gives `undefined` for text that is not a number's, such as a bad paste. */
export function toEntry(enteredLeft: string, enteredRight: string, notation: Notation): Entry | undefined {
  if (enteredLeft.length + enteredRight.length > MAX_TEXT) return undefined;
  if (/^\d*$/.test(enteredLeft + enteredRight))
    return { negative: false, left: enteredLeft, right: enteredRight };
  const fold = (text: string) => toAscii(text, notation).replace(notation.exponent.slice(-1), 'e');
  let left = fold(enteredLeft);
  let right = fold(enteredRight);
  const all = left + right;
  const { sign } = notation;
  const character = toAscii(sign.character, notation);
  const leads = all[0] === '-' || (sign.leads && all.startsWith(character));
  const trails = !leads && !sign.leads && all.endsWith(character);
  if (leads) [left, right] = left ? [left.slice(1), right] : [left, right.slice(1)];
  if (trails) [left, right] = right ? [left, right.slice(0, -1)] : [left.slice(0, -1), right];
  return BODY.test(left + right) ? { negative: leads || trails, left, right } : undefined;
}

/** Writes an entry out, with the caret after the last entered character of its left half. */
export function toDraft({ negative, left, right }: Entry, notation: Notation): Draft {
  let count = negative && notation.sign.leads ? 1 : 0;
  for (let index = 0; index < left.length; index++) count += spell(left[index]!, notation).length;
  return caretAfter(layOut(notation, negative, left + right), count);
}
