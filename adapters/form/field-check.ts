import { draftOf } from '../../machines/field-context.js';
import { twoReadings } from '../../src/field/early-text.js';
import { isSerious } from '../../src/field/notice.js';
import { adoptValue, type Settings } from '../../src/field/settings.js';
import { errorFor, judgeDraft, judgeValue, readDraft, strictly } from '../../src/field/verdict.js';
import { FIELD } from '../../src/messages/english/field.js';
import { phrase } from '../../src/messages/phrase.js';
import type { FieldError } from '../../src/messages/say.js';
import { unshaped } from '../../src/text/draft.js';
import { boundPassed } from '../../src/values/order.js';
import type { Marker } from '../field/marker.js';
import { fill, isSame, plainOf, refusalIn, rehearse, type Rehearsed } from './rehearsal.js';

// What a schema makes of one field's input, which is a value, its plain text or a text as it was typed.

export type Checked<T> = { readonly value: T | null } | { readonly error: FieldError };

/** A plain text, such as a time stamp, may be this long though it was entered within a lower `textLimit`. */
const PLAIN_LENGTH = 32;
/** Filters go through a text character by character, so the format is asked first about one that is longer. */
const LONG = 10_000;

function judged<T>(given: T | null, settings: Settings<T>): Checked<T> {
  const clamps = given !== null && settings.outOfRange === 'clamp';
  const passed = clamps && boundPassed(settings.format, given, settings);
  const { value, error } = judgeValue(passed ? settings[passed]! : given, settings);
  return error ? { error } : { value };
}

/** A value that some entry gives. A field that clamps also commits its bounds, however they are spelt. */
function entered<T>(given: T, settings: Settings<T>): Rehearsed<T> {
  const { outOfRange, min, max } = settings;
  const bounds = outOfRange === 'clamp' ? [min, max] : [];
  const bound = bounds.find((each) => each !== undefined && isSame(each, given, settings));
  return bound === undefined ? rehearse(given, settings) : { value: bound };
}

function checkValue<T>(given: T | null, settings: Settings<T>): Checked<T> {
  const found = given === null || given === '' ? { value: null } : entered(given, settings);
  return 'error' in found ? { error: found.error } : judged(found.value, settings);
}

/** Checks a text as the plain text of a value. `undefined` if no scripted field could have sent it. */
function checkPlain<T>(text: string, settings: Settings<T>): Checked<T> | undefined {
  const reading = settings.format.fromPlain?.(text) ?? readDraft(unshaped(text), settings);
  if (!reading.ok || reading.value == null || plainOf(reading.value, settings) !== text) return undefined;
  const found = entered(reading.value, settings);
  if ('value' in found)
    return plainOf(found.value, settings) === text ? judged(found.value, settings) : undefined;
  // A field can hold a number that is past its filters or its limit. Its 1999 cents are still not $1,999.
  const isLimited = settings.filters || settings.textLimit < Infinity;
  if (isLimited && (settings.format.decimalMark || typeof reading.value === 'number')) {
    const unlimited = { ...settings, filters: undefined, textLimit: Infinity, validate: undefined };
    const sent = checkPlain(text, unlimited);
    return sent && 'value' in sent ? checkValue(sent.value, settings) : sent;
  }
  // An application may give a field of euros 1.859, which it shows as 1,86 € and sends as it is. That is not 1859.
  if (!settings.strict) return found.rounded === undefined ? undefined : judged(found.rounded, settings);
  const lenient = entered(reading.value, { ...settings, strict: false });
  return 'error' in lenient && lenient.rounded === undefined ? undefined : { error: found.error };
}

/** Checks a text as itself a value, though one that is sent as another text, as a value of `mapFormat` may be. */
function checkHeld<T>(text: string, settings: Settings<T>): Checked<T> | undefined {
  if (!settings.format.toPlain) return undefined;
  try {
    const found = entered(adoptValue(settings.format, text, 'value')!, settings);
    return 'value' in found && found.value === text ? judged(found.value, settings) : undefined;
  } catch {
    return undefined;
  }
}

function checkTyped<T>(text: string, settings: Settings<T>): Checked<T> {
  const context = fill(text, settings);
  const refusal = refusalIn(context);
  if (refusal) {
    // The field's own $1,234.00 may be more than its filters let anyone enter.
    const own = readDraft(unshaped(text), settings);
    const isOwn = own.ok && own.value !== null && !own.adjusted && settings.format.format(own.value) === text;
    return isOwn ? checkValue(own.value, settings) : { error: refusal };
  }
  // There is nobody here to be told of a guess, so it cannot be let through.
  const { adjusted, verdict } = context;
  const { value, error } = isSerious(adjusted)
    ? strictly(verdict, adjusted, { ...settings, strict: true, keepTyped: false })
    : verdict;
  return error ? { error } : { value };
}

/** The error of a text that is past the field's limit, or far past its format's. */
function excessOf<T>(text: string, settings: Settings<T>): FieldError | undefined {
  if (text.length > Math.max(settings.textLimit, settings.format.toPlain ? PLAIN_LENGTH : 0))
    return refusalIn(fill(text, settings)) ?? errorFor('tooLong', settings);
  if (text.length <= LONG || !settings.filters) return undefined;
  const { error } = judgeDraft(unshaped(text), { ...settings, validate: undefined });
  return error?.code === 'tooLong' ? error : undefined;
}

function checkText<T>(
  text: string,
  settings: Settings<T>,
  marker: Marker | undefined,
  stored: unknown,
): Checked<T> {
  // The value that a server is said to have rendered is trusted no more than any other.
  if (marker?.text === text) {
    if (marker.value === '') return judged<T>(null, settings);
    const rendered = marker.value && checkPlain(marker.value, settings);
    if (rendered) return rendered;
    // A secret is nowhere in the markup, so only a schema that was given it can know its text again.
    const secret = marker.value === null ? adoptValue(settings.format, stored, 'value') : null;
    if (secret !== null && draftOf(secret, settings, false).text === text)
      return checkValue(secret, settings);
    // Such a text need not spell its value, so it cannot be read in the value's place.
    if (settings.displayFormat ?? settings.secret) return { error: errorFor('syntax', settings) };
  }
  const excess = excessOf(text, settings);
  if (excess) return { error: excess };
  if (!text) return judged<T>(null, settings);
  const sent = marker ? undefined : (checkPlain(text, settings) ?? checkHeld(text, settings));
  if (sent) return sent;
  const both = marker && twoReadings(text, marker.text ?? '', settings);
  if (both) {
    const [first, second] = both.values.map((value) => settings.format.format(value));
    const either = settings.secret ? undefined : phrase(FIELD, 'ambiguous.either', { first, second });
    return { error: errorFor('ambiguous', { ...settings, keepTyped: false }, text, either) };
  }
  return text === settings.emptyText ? judged<T>(null, settings) : checkTyped(text, settings);
}

/** Checks what has arrived for a field. With a `marker`, no script has run in its input, which was given `stored`. */
export function checkField<T>(
  input: unknown,
  settings: Settings<T>,
  marker?: Marker,
  stored?: unknown,
): Checked<T> {
  try {
    // A form sends each line end of a textarea as CRLF.
    if (typeof input === 'string') return checkText(input.replaceAll('\r\n', '\n'), settings, marker, stored);
    return checkValue(adoptValue(settings.format, input, 'value'), settings);
  } catch {
    // What arrives at a server can be of any kind, and that is the sender's mistake.
    return { error: errorFor('syntax', settings) };
  }
}
