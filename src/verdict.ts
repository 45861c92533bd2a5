import type { Draft } from './edit/draft.js';
import { isBlank } from './formats/normalise.js';
import { say, type ErrorCode, type FieldError } from './messages.js';
import type { Settings } from './settings.js';
import { boundPassed } from './values/order.js';

/** What a field makes of a text or a value. */
export interface Verdict<T> {
  /** What the text says: `null` if it is empty, `undefined` if it cannot be read. */
  readonly parsed: T | null | undefined;
  /** What a commit would store. It differs from `parsed` when it is clamped. */
  readonly value: T | null;
  readonly error: FieldError | null;
}

/** Each key of an unfinished entry has the same error, so the latest is kept unless its wording could vary. */
const latestErrors = new WeakMap<object, FieldError>();

export function errorFor<T>(
  code: ErrorCode,
  settings: Settings<T>,
  text?: string,
  message?: string,
): FieldError {
  const { format } = settings;
  const fixed = !message && !settings.messages && !format.messages;
  const latest = fixed ? latestErrors.get(settings) : undefined;
  if (latest?.code === code) return latest;
  const show = (bound: T | undefined) => (bound === undefined ? undefined : format.format(bound));
  const details = {
    text,
    message,
    example: format.example,
    min: show(settings.min),
    max: show(settings.max),
  };
  const error = { code, message: say(code, details, settings) };
  if (fixed) latestErrors.set(settings, error);
  return error;
}

/** The validator's complaint. An empty one means that it objected, or failed, without saying why. */
function complaint<T>(value: T, { validate, onError }: Settings<T>): string | undefined {
  if (!validate) return undefined;
  try {
    const result: unknown = '~standard' in validate ? validate['~standard'].validate(value) : validate(value);
    if (result instanceof Promise) {
      result.catch(onError);
      throw new TypeError('Option "validate" must answer at once. Do slow checks in "onCommit".');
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
  const problem = value === null ? null : settings.format.check?.(value);
  if (problem)
    return { parsed: value, value, error: errorFor(problem.code, settings, undefined, problem.message) };
  return judge(value, settings, false);
}

export function judgeDraft<T>(draft: Omit<Draft, 'selection'>, settings: Settings<T>): Verdict<T> {
  const { text, added } = draft;
  let error: FieldError;
  try {
    if (settings.protect?.isEmpty?.(draft) ?? isBlank(text)) return judge(null, settings, false, text);
    const reading = settings.format.parse(text, added);
    if (reading.ok) return judge(reading.value ?? null, settings, settings.outOfRange === 'clamp', text);
    error = errorFor(reading.code ?? 'syntax', settings, text, reading.message);
  } catch (thrown) {
    settings.onError(thrown);
    error = errorFor('syntax', settings, text);
  }
  return { parsed: undefined, value: null, error };
}

/** Reads a value as markup holds it: in its plain form, or else as a person would write it. */
export function readPlain<T>(text: string, settings: Settings<T>): T | null | undefined {
  const plain = text ? settings.format.fromPlain?.(text) : undefined;
  return plain?.ok ? plain.value : judgeDraft({ text, added: [] }, settings).parsed;
}
