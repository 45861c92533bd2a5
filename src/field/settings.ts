import type { EditFilter } from '../text/change.js';
import { usableProtection, type AnyProtection, type Protection } from '../rules/protection.js';
import type { NavigationFilter } from '../text/selection.js';
import {
  checkFormat,
  commitsWhenValid,
  usableFormat,
  withLive,
  type AnyFormat,
  type Format,
} from '../formats/format.js';
import { advice, checkChoice, logError, wrongOption } from '../messages/mistakes.js';
import type { AnyMessages, Messages } from '../messages/say.js';
import { compare } from '../values/order.js';
import type { Overridable } from '../values/own-members.js';
import type { Bounds } from '../values/range.js';
import type { Stepper } from '../values/stepper.js';
import { isWordy, withNameCompletion } from '../formats/name-completion.js';
import type { Notice } from './notice.js';

export const POLICIES = ['COMMIT', 'COMMIT_OR_REVERT', 'PERSIST', 'REVERT'] as const;
/** What leaving a field does with its draft. */
export type Policy = (typeof POLICIES)[number];

/** The part of the Standard Schema interface (Zod, Valibot) that a field uses. */
export interface StandardSchema {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>;
  };
}
interface SchemaResult {
  readonly issues?: readonly { readonly message: string }[] | undefined;
}

/** Exact numbers may be bounded by an ordinary one. */
type Bound<T> = T | (T extends string | bigint ? number : never) | null | undefined;

/** What can be set on a field, at creation or while it is live. */
export interface Configuration<T> {
  /**
   * Converts between value and text. Any number of fields can share one. The default is `number()` for a first
   * value that is a number or a bigint, `text()` for a string or `null`, and plain `2026-12-31` text for a
   * `Date`.
   */
  readonly format?: Format<T> | undefined;
  /** Shown while the field is unfocused and has no draft. */
  readonly displayFormat?: Pick<Format<T>, 'format' | 'localize' | 'sensitive'> | undefined;
  /** Shown for `null` while the field is unfocused and has no draft. */
  readonly emptyText?: string | undefined;
  /** Overrides the locale of both formats, and so the language of messages. */
  readonly locale?: string | undefined;
  /**
   * Shows every key, even one that the format cannot take, so that the field has either a value or an error. It turns
   * `strict` on and makes the policy `'COMMIT'`, unless either is given, and `allowInvalid` has no effect.
   */
  readonly keepTyped?: boolean | undefined;
  /** What leaving the field does. The default is `'COMMIT_OR_REVERT'`, or `'COMMIT'` with `keepTyped` or for a one-time code. */
  readonly policy?: Policy | undefined;
  /** Makes an empty field invalid. */
  readonly required?: boolean | undefined;
  /** The lowest value. It blocks no key: a draft below it is invalid. */
  readonly min?: Bound<T>;
  /** The highest value. It blocks no key: a draft above it is invalid. */
  readonly max?: Bound<T>;
  /**
   * With `'clamp'`, a draft beyond a bound is valid and commits as the bound, with `adjusted` set. The default
   * is `'report'`.
   */
  readonly outOfRange?: 'report' | 'clamp' | undefined;
  /**
   * A function that gives a message for a value that is not acceptable, or a synchronous Standard Schema such
   * as Zod's. It is not asked about `null`.
   */
  readonly validate?: ((value: T) => string | null | undefined | false | void) | StandardSchema | undefined;
  /**
   * Gives a message for a value that is allowed but unlikely. The value commits, and the message stops one submit. It is
   * asked only about what a user has entered, and not about `null`.
   */
  readonly warn?: Overridable<this, ((value: T) => string | null | undefined | false | void) | undefined>;
  /** The likely values. An entry outside them is warned of, as by `warn`. */
  readonly usual?: Overridable<this, { readonly min?: Bound<T>; readonly max?: Bound<T> } | undefined>;
  /**
   * Commits at each edit that leaves a valid draft, as Swing can. The text stays as typed, and Escape cannot take those
   * commits back. For a total or a preview, use the live value.
   */
  readonly commitOnValidEdit?: boolean | undefined;
  /** `false` rejects an edit whose result would be invalid, unless it is only `incomplete`. */
  readonly allowInvalid?: boolean | undefined;
  /** Makes an invalid draft of an entry that would be adjusted as `dropped`, `ambiguous` or `rounded`. */
  readonly strict?: boolean | undefined;
  /** A typed character replaces the one at the caret. */
  readonly overwrite?: boolean | undefined;
  /** Pass, rewrite or reject each edit, in order and before the format. */
  readonly filters?: readonly EditFilter[] | undefined;
  /** A caret filter, which says where the caret and the selection may go. */
  readonly navigation?: NavigationFilter | undefined;
  /** The parts of the text that cannot be edited. */
  readonly protect?: Protection | undefined;
  /**
   * The size of a step. Arithmetic is exact, so three steps of 0.1 are 0.3. It gives the input the `spinbutton`
   * role.
   */
  readonly step?: number | bigint | string | undefined;
  /** How many steps PageUp and PageDown take. The default is 10. */
  readonly pageSteps?: number | undefined;
  /** Makes steps land on multiples of `step`, counted from `min` or zero, and stop at the last one within `max`. */
  readonly snap?: boolean | undefined;
  /** Steps by a rule of your own. It gives the input the `spinbutton` role. */
  readonly stepper?: Stepper<T> | undefined;
  /** Makes a step past one end go to the other. */
  readonly wrap?: boolean | undefined;
  /** Saves a value before the field takes it. A promise may resolve to a corrected value. */
  readonly onCommit?: ((value: T | null, call: { readonly signal: AbortSignal }) => unknown) | undefined;
  /** How many milliseconds `onCommit` may take. Then its `signal` is aborted, and the save has failed. */
  readonly commitTimeout?: number | undefined;
  /** What becomes of a draft when a bound value changes: `'keep'`, the default, or `'replace'`. */
  readonly onConflict?: 'keep' | 'replace' | undefined;
  /** Replaces sentences for this field, and wins over any language pack. */
  readonly messages?: Messages | undefined;
  /** The longest text that an edit may produce, in UTF-16 code units. The default is 2,000,000. */
  readonly textLimit?: number | undefined;
  /**
   * Called once for each discard and adjustment, even as the input goes. It is not called for your own
   * `setValue`, nor for an Escape that brings the earlier value back.
   */
  readonly onNotice?: Overridable<this, ((notice: Notice) => void) | undefined>;
  /** Called whenever the snapshot's `liveValue` changes: at a key, at Escape, and for a new value of yours. */
  readonly onLiveValueChange?: Overridable<this, ((value: T | null) => void) | undefined>;
  /**
   * Receives what a filter, parser, validator or subscriber throws. The field carries on. The default is
   * `console.error`.
   */
  readonly onError?: ((error: unknown) => void) | undefined;
}

/** Options as our functions take them, where the format and the protection may have members of their own. */
export type Accepted<Options, T> = Omit<Options, 'format' | 'protect' | 'messages'> & {
  readonly messages?: AnyMessages | undefined;
  readonly format?: AnyFormat<T> | undefined;
  readonly protect?: AnyProtection | undefined;
};

/** Options whose value's type comes from their format. */
export type TypedByFormat<Options, T> = Accepted<Options, NoInfer<T>> & { readonly format: AnyFormat<T> };

/** What the element that a field is attached to adds to its configuration. */
export interface Environment {
  /** The element's language, for a field that has no locale of its own. */
  readonly lang?: string | undefined;
  /** The element hides its text. */
  readonly secret?: boolean | undefined;
  /** The element asks for a part of a card or for a one-time code, which must not be stored. */
  readonly confidential?: boolean | undefined;
  /** The element is edited part by part. */
  readonly parts?: boolean | undefined;
  /** The element's own limits on edits. They come after the field's. */
  readonly filters?: readonly EditFilter[] | undefined;
}

/** A configuration that has been checked, with its defaults filled in. */
export interface Settings<T> extends Omit<Configuration<T>, 'min' | 'max' | 'usual'> {
  readonly usual?: Bounds<T> | undefined;
  readonly format: Format<T>;
  readonly policy: Policy;
  readonly min: T | undefined;
  readonly max: T | undefined;
  readonly textLimit: number;
  readonly onError: (error: unknown) => void;
  /** The language of its messages, if one is known. */
  readonly language: string | undefined;
  /** No message may quote its text. */
  readonly secret: boolean;
  /** What these settings were made from. */
  readonly options: Configuration<T>;
  readonly environment: Environment | undefined;
}

function checkPositive(name: string, value: unknown): void {
  if (value !== undefined && !(Number(value) > 0)) wrongOption(name, advice('a number above zero'), value);
}

/** Takes a value from the application, or throws an error that names where it was given. */
export function adoptValue<T>(format: Format<T>, value: unknown, name: string): T | null {
  if (value === null || value === undefined) return null;
  try {
    return format.adopt ? format.adopt(value) : (value as T);
  } catch (error) {
    throw new TypeError(`"${name}" does not suit the format. ${(error as Error).message}`, { cause: error });
  }
}

/** Takes bounds from the application. The bound of a range is one date, so of a range the outer end counts. */
function adoptBounds<T>(format: Format<T>, bounds: { readonly min?: unknown; readonly max?: unknown }) {
  const { rangeEnds } = format;
  const [min, max] = (['min', 'max'] as const).map((name, at) => {
    const bound = bounds[name];
    if (bound === (at ? Infinity : -Infinity)) return undefined;
    const end = rangeEnds && typeof bound === 'string' ? rangeEnds.of(bound as T)[at] : bound;
    return adoptValue(rangeEnds?.format ?? format, end, name) ?? undefined;
  });
  if (min !== undefined && max !== undefined && compare(format, min, max) > 0)
    throw new RangeError(
      `Option "min" (${String(min)}) is above "max" (${String(max)}).${advice(' Lower min or raise max.') ?? ''}`,
    );
  return { min, max };
}

/** Checks a configuration, and throws at the first option that is wrong. */
export function toSettings<T>(options: Configuration<T>, environment?: Environment): Settings<T> {
  const { locale, validate, filters, stepper, keepTyped } = options;
  let { format, displayFormat } = options;
  checkFormat(format);
  // Someone who leaves half a code has gone to look up the rest.
  const { policy = keepTyped || commitsWhenValid(format) ? 'COMMIT' : 'COMMIT_OR_REVERT' } = options;
  if (displayFormat && typeof displayFormat.format !== 'function')
    wrongOption('displayFormat', advice('a format such as number()'), displayFormat);
  if (locale) {
    format = format.localize?.(locale) ?? format;
    displayFormat = displayFormat?.localize?.(locale) ?? displayFormat;
  }
  format = usableFormat(format);
  checkChoice('policy', policy, POLICIES);
  checkChoice('outOfRange', options.outOfRange, ['report', 'clamp']);
  checkChoice('onConflict', options.onConflict, ['keep', 'replace']);
  checkPositive('step', options.step);
  checkPositive('pageSteps', options.pageSteps);
  checkPositive('commitTimeout', options.commitTimeout);
  checkPositive('textLimit', options.textLimit);
  for (const name of ['onCommit', 'navigation', 'onError'] as const)
    if (options[name] && typeof options[name] !== 'function')
      wrongOption(name, advice('a function'), options[name]);
  if (validate && typeof validate !== 'function' && !validate['~standard'])
    wrongOption('validate', advice('a function or a Standard Schema'), validate);
  if (filters && !filters.every?.((filter) => typeof filter === 'function'))
    wrongOption('filters', advice('an array of functions'), filters);
  if (stepper && !(typeof stepper.next === 'function' && typeof stepper.previous === 'function'))
    wrongOption('stepper', advice('an object with next and previous functions'), stepper);
  if (options.protect && format.shape && isWordy(format)) format = withLive(format, false);
  if (options.protect && format.shape)
    wrongOption('protect', advice('used with text() or live: false'), 'a live format');

  const { min, max } = adoptBounds(format, options);
  const usual = options.usual && adoptBounds(format, options.usual);
  if (environment?.parts && !options.protect) format = withNameCompletion(format);
  const { textLimit = 2_000_000, onError = logError } = options;
  return {
    ...options,
    format,
    displayFormat,
    protect: options.protect && usableProtection(options.protect),
    policy,
    ...(keepTyped && { strict: options.strict ?? true, allowInvalid: undefined }),
    // A box holds one character.
    ...(environment?.parts && commitsWhenValid(format) && { overwrite: options.overwrite ?? true }),
    // A bound is no range, and so cannot take a range's place.
    ...(format.rangeEnds && { outOfRange: 'report' }),
    min,
    max,
    usual,
    textLimit,
    onError,
    filters: environment?.filters ? [...(filters ?? []), ...environment.filters] : filters,
    language: locale ?? format.locale ?? environment?.lang,
    secret: !!(format.sensitive || displayFormat?.sensitive || environment?.secret),
    options,
    environment,
  };
}
