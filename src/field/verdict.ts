import { enteredText, hasTurnedMark, type Draft } from '../text/draft.js';
import { isBlank } from '../text/normalise.js';
import { say, type ErrorCode, type FieldError } from '../messages/say.js';
import {
  areShorthand,
  readable,
  unreadable,
  wordsOf,
  type Doubt,
  type Problem,
  type Reading,
} from '../formats/format.js';
import { FIELD } from '../messages/english/field.js';
import { advice } from '../messages/mistakes.js';
import { phrase, type Words } from '../messages/phrase.js';
import { LONGEST_ENTRY, spellingsOf, strayIn } from './cause.js';
import { guarded, sameValue } from './guard.js';
import { blankOf, parseWith, readImported, shapeAlone } from './import.js';
import { excerpt, type Adjusted } from './notice.js';
import type { Settings } from './settings.js';
import { boundPassed } from '../values/order.js';

/** What a field makes of a text or a value. */
export interface Verdict<T> {
  /** What the text says: `null` if it is empty, `undefined` if it cannot be read. */
  readonly parsed: T | null | undefined;
  /** What a commit would store. It differs from `parsed` when it is clamped. */
  readonly value: T | null;
  readonly error: FieldError | null;
  /** The format's doubt about this very text. */
  readonly doubt?: Doubt | undefined;
}

export function errorFor<T>(
  code: ErrorCode,
  settings: Settings<T>,
  text?: string,
  message?: Words,
): FieldError {
  const { format } = settings;
  const show = (bound: T | undefined) =>
    bound === undefined
      ? undefined
      : guarded(settings, () => (format.rangeEnds?.format ?? format).format(bound), '');
  const details = { text, example: format.example, min: show(settings.min), max: show(settings.max) };
  const cause = settings.keepTyped && code === 'ambiguous' && text ? spellingsOf(text, settings) : undefined;
  return { code, message: say(code, details, settings, message ?? cause) };
}

/** The validator's complaint. An empty one means that it objected, or failed, without saying why. */
function complaint<T>(value: T, { validate, onError }: Settings<T>): string | undefined {
  if (!validate) return undefined;
  try {
    const result: unknown = '~standard' in validate ? validate['~standard'].validate(value) : validate(value);
    if (typeof (result as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function') {
      Promise.resolve(result).catch(onError);
      throw new TypeError(
        `Option "validate" must answer at once.${advice(' Do slow checks in "onCommit".') ?? ''}`,
      );
    }
    if (typeof result === 'string') return result || undefined;
    const issues = (result as { issues?: { message: string }[] } | null | undefined)?.issues;
    return issues && (issues[0]?.message ?? '');
  } catch (error) {
    onError(error);
    return '';
  }
}

function judge<T>(parsed: T | null, settings: Settings<T>, clamp: boolean, text?: string): Verdict<T> {
  if (parsed === null)
    return { parsed, value: null, error: settings.required ? errorFor('required', settings, text) : null };
  const passed = boundPassed(settings.format, parsed, settings);
  if (passed && !clamp)
    return {
      parsed,
      value: parsed,
      error: errorFor(passed === 'min' ? 'tooLow' : 'tooHigh', settings, text),
    };
  const value = passed ? settings[passed]! : parsed;
  const message = complaint(value, settings);
  return { parsed, value, error: message === undefined ? null : errorFor('custom', settings, text, message) };
}

/** Judges a value as it is, without going through text. */
export function judgeValue<T>(value: T | null, settings: Settings<T>): Verdict<T> {
  // An empty string shows as empty text, which is what `required` is about.
  if (value === '') return judge(null, settings, false);
  const faulty = (problem: Problem) => ({
    parsed: value,
    value,
    error: errorFor(problem.code, settings, undefined, wordsOf(problem)),
  });
  try {
    const problem = value === null ? null : settings.format.check?.(value);
    return problem ? faulty(problem) : judge(value, settings, false);
  } catch (thrown) {
    settings.onError(thrown);
    return faulty(unreadable('syntax'));
  }
}

/** The value that shaping alone makes of a text's characters as keys, passing over those that it refuses. */
export function valueOfKeys<T>(keys: string, settings: Settings<T>): T | null | undefined {
  if (keys.length > LONGEST_ENTRY) return undefined;
  const typed = [...keys].reduce(
    (draft, key) => shapeAlone(draft, key, 'type', settings) ?? draft,
    blankOf(settings),
  );
  return certainValue(typed, settings);
}

/** What a draft says, with no regard to bounds or validators. */
export function readDraft<T>(draft: Omit<Draft, 'selection'>, settings: Settings<T>): Reading<T> {
  if (draft.misfit) return unreadable('syntax', draft.misfit);
  try {
    if (settings.protect?.isEmpty?.(draft) ?? isBlank(draft.text)) return readable<T>(null);
    const reading = parseWith(settings.format, draft.text, draft.verbatim ? undefined : draft.added);
    if (!reading.ok) return reading;
    // A verbatim text is read as a paste, and its keys may have been meant as shorthand.
    const isTwofold =
      draft.verbatim &&
      areShorthand(draft.text, settings.format) &&
      !sameValue(settings, reading.value, valueOfKeys(draft.text, settings) ?? reading.value);
    // An application's reading may have an `adjusted` of its own, which is no doubt.
    return readable(reading.value, isTwofold ? 'ambiguous' : reading.adjusted);
  } catch (thrown) {
    settings.onError(thrown);
    return unreadable('syntax');
  }
}

/** The value that a draft says beyond doubt, or `undefined`. */
export function certainValue<T>(draft: Draft, settings: Settings<T>): T | null | undefined {
  const reading = readDraft(draft, settings);
  return reading.ok && !reading.adjusted ? reading.value : undefined;
}

export const unread = (error: FieldError): Verdict<never> => ({ parsed: undefined, value: null, error });

export function judgeDraft<T>(draft: Omit<Draft, 'selection'>, settings: Settings<T>): Verdict<T> {
  const { text } = draft;
  try {
    const reading = readDraft(draft, settings);
    if (reading.ok) {
      // Under `keepTyped`, a text that is too doubtful to take has no value at all, for a bound to judge or a form to send.
      const fault =
        settings.keepTyped &&
        reading.adjusted &&
        strictError(reading.value, { text, reason: reading.adjusted }, settings);
      if (fault) return { ...unread(fault), doubt: reading.adjusted };
      const verdict = judge(reading.value ?? null, settings, settings.outOfRange === 'clamp', text);
      const doubt = hasTurnedMark(draft) ? 'ambiguous' : reading.adjusted;
      return doubt ? strictly({ ...verdict, doubt }, { text, reason: doubt }, settings) : verdict;
    }
    const code = reading.code ?? 'syntax';
    const mayHaveStray = settings.keepTyped && code === 'syntax';
    const words = wordsOf(reading) ?? (mayHaveStray ? strayIn(enteredText(draft), settings) : undefined);
    return unread(errorFor(code, settings, text, words));
  } catch (thrown) {
    settings.onError(thrown);
    return unread(errorFor('syntax', settings, text));
  }
}

const STRICT_ERRORS: Partial<Record<Adjusted['reason'], ErrorCode>> = {
  dropped: 'syntax',
  ambiguous: 'ambiguous',
  rounded: 'precision',
};

/** Whether even the format's own text for a value is doubted, as an unlikely year's is. No spelling lifts that doubt. */
function isAlwaysDoubted<T>(value: T, settings: Settings<T>): boolean {
  const reading = readImported(
    guarded(settings, () => settings.format.format(value), ''),
    settings,
  );
  return !!reading?.ok && !!reading.adjusted;
}

function strictError<T>(value: T | null | undefined, { text, reason }: Adjusted, settings: Settings<T>) {
  const code = settings.strict && STRICT_ERRORS[reason];
  if (!code || (settings.keepTyped && value != null && isAlwaysDoubted(value, settings))) return null;
  return errorFor(
    code,
    settings,
    excerpt(text),
    reason === 'dropped' ? phrase(FIELD, 'strict.dropped') : undefined,
  );
}

/** Under `strict`, an entry that would have to be adjusted is an error. */
export function strictly<T>(
  verdict: Verdict<T>,
  adjusted: Adjusted | null,
  settings: Settings<T>,
): Verdict<T> {
  const error = adjusted && !verdict.error && strictError(verdict.parsed, adjusted, settings);
  return error ? { ...verdict, error } : verdict;
}

/** Reads a value as markup holds it: in its plain form, or else as a person would write it. */
export function readPlain<T>(text: string, settings: Settings<T>): T | null | undefined {
  const plain = text ? settings.format.fromPlain?.(text) : undefined;
  return plain?.ok ? plain.value : judgeDraft({ text, added: [] }, settings).parsed;
}
