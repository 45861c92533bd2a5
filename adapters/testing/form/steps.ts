import { graphemes } from '../../../src/text/graphemes.js';
import type { FormDescription } from './description.js';

/** One thing that a user does to a form. A `slip` types the text with a stray key, which Backspace takes back. */
export type FormStep =
  | readonly [action: 'type' | 'paste' | 'slip', field: string, text: string]
  | readonly [action: 'tab' | 'enter' | 'submit' | 'doubleClick' | 'reset']
  | readonly [action: 'action', name: string];

export const STRAY_KEY = 'x';

/** What is typed before a slip's stray key, and after it has been taken back. */
export function halvesOf(text: string): [string, string] {
  const keys = graphemes(text);
  const middle = Math.ceil(keys.length / 2);
  return [keys.slice(0, middle).join(''), keys.slice(middle).join('')];
}

function entryInWords(action: 'type' | 'paste' | 'slip', text: string): string {
  if (!text) return 'press Backspace';
  if (action !== 'slip') return `${action} "${text}"`;
  const [first, rest] = halvesOf(text);
  return `type "${first}${STRAY_KEY}", Backspace${rest && ` and "${rest}"`}`;
}

/** A step as an instruction to a person. */
export function inWords(step: FormStep, { fields, submit, reset }: FormDescription): string {
  switch (step[0]) {
    case 'tab':
      return 'Press Tab.';
    case 'enter':
      return 'Press Enter.';
    case 'submit':
      return `Click "${submit}".`;
    case 'doubleClick':
      return `Double-click "${submit}".`;
    case 'reset':
      return `Click "${reset}".`;
    case 'action':
      return `${step[1]}.`;
    default:
      return `Select all of "${fields[step[1]]!.label}", and ${entryInWords(step[0], step[2])}.`;
  }
}
