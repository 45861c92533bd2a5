import { draftOf, initialContext, type FieldContext } from '../../machines/field-context.js';
import { takeEdit } from '../../machines/field-edits.js';
import type { Settings } from '../../src/field/settings.js';
import { errorFor } from '../../src/field/verdict.js';
import type { FieldError } from '../../src/messages/say.js';
import { enteredText } from '../../src/text/draft.js';
import { same } from '../../src/values/order.js';
import { isCopyOf } from '../../src/values/copy.js';
import { abbreviations, withoutPadding, withoutSymbols } from './spellings.js';

// The schema has no rules of its own. To learn whether a field could have committed a value, it enters that value's
// spellings by the very route that a field takes, and sees whether one of them ends on it.

/** Enters a text as autofill would. */
export const fill = <T>(text: string, settings: Settings<T>): FieldContext<T> =>
  takeEdit(initialContext(settings, null), { type: 'edit.setText', text });

/** Each key costs a reading, so only a short entry is tried key by key. */
const MOST_KEYS = 40;

/** Enters a text by typing. A long one comes in one piece, as dictation does. */
const strike = <T>(keys: string, settings: Settings<T>): FieldContext<T> =>
  (keys.length > MOST_KEYS ? [keys] : [...keys]).reduce(
    (context, text) => takeEdit(context, { type: 'edit.insert', text, source: 'type' }),
    initialContext(settings, null),
  );

export const refusalIn = <T>({ lastRefusal: refusal }: FieldContext<T>): FieldError | null =>
  refusal && { code: refusal.reason === 'tooLong' ? 'tooLong' : 'syntax', message: refusal.message };

export const plainOf = <T>(value: T, { format }: Settings<T>): string =>
  format.toPlain?.(value) ?? String(value);

/** The ways to enter a value, the field's own text first. A filter or a limit may let only a shorter one through. */
function* entriesOf<T>(value: T, settings: Settings<T>): Generator<FieldContext<T>> {
  const { decimalMark, shorthand } = settings.format;
  const draft = draftOf(value, settings, true);
  yield fill(draft.text, settings);
  const [keys, plain] = [enteredText(draft), plainOf(value, settings)];
  const number = decimalMark ? plain.replace('.', decimalMark) : plain;
  const unpadded = decimalMark
    ? [keys, number, withoutSymbols(keys, decimalMark)].flatMap(withoutPadding)
    : [];
  const texts = new Set([keys, number, plain, ...unpadded]);
  for (const text of texts) if (text !== draft.text) yield fill(text, settings);
  // On a till, keys mean something other than their paste. A filter may take keys and forbid a paste.
  if (shorthand || settings.filters) for (const text of texts) yield strike(text, settings);
  // `1e21` and `5k` are not tried for a number: they would take any size past `maxLength`.
  if (!settings.filters || decimalMark || keys.length > MOST_KEYS) return;
  for (const text of abbreviations(draft.text)) {
    if (texts.has(text)) continue;
    yield fill(text, settings);
    yield strike(text, settings);
  }
}

export function isSame<T>(found: T, given: T, settings: Settings<T>): boolean {
  if (typeof found !== typeof given) return false;
  if (typeof found !== 'object') return same(settings.format, found, given);
  // An object may keep its data out of sight, where only its format can tell two apart.
  return isCopyOf(found, given) && plainOf(found, settings) === plainOf(given, settings);
}

export type Rehearsed<T> =
  | { readonly value: T }
  /** `rounded` is what the field makes of a number that it takes only by rounding it. */
  | { readonly error: FieldError; readonly rounded?: T | undefined };

/** The value as a field would hold it after its entry, or why no entry gives it. Bounds and validators have no say. */
export function rehearse<T>(given: T, settings: Settings<T>): Rehearsed<T> {
  let error: FieldError | null = null;
  let shown: T | null = null;
  for (const entered of entriesOf(given, {
    ...settings,
    min: undefined,
    max: undefined,
    validate: undefined,
  })) {
    const { value, error: fault } = entered.verdict;
    if (!fault && value !== null && isSame(value, given, settings)) return { value };
    error ??= refusalIn(entered) ?? fault;
    shown ??= value;
  }
  if (error) return { error };
  if (!settings.format.decimalMark || shown === null || typeof shown !== typeof given)
    return { error: errorFor('syntax', settings) };
  return { error: errorFor('precision', settings), rounded: shown };
}
