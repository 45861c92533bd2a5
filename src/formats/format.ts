import type { Change } from '../text/change.js';
import type { Draft, Shaped } from '../text/draft.js';
import type { NavigationFilter, Selection, TextState } from '../text/selection.js';
import { advice, wrongOption } from '../messages/mistakes.js';
import { inEnglish, isPhrase, type Phrase, type Words } from '../messages/phrase.js';
import type { ErrorCode, Messages } from '../messages/say.js';
import { isFunction, withoutOwnMembers, type Overridable } from '../values/own-members.js';

/** Why a text or a value is not acceptable. Without a message, the field words one from the code and the example. */
export interface Problem {
  /** Tells it from a value. */
  readonly ok: false;
  /** The kind of error. */
  readonly code: ErrorCode;
  /** Says what to type instead. */
  readonly message?: string | undefined;
  /** A built-in format's message, ready to be said in any language. `message` is its English. */
  readonly phrase?: Phrase | undefined;
  /** The text ends on the start of a word that would be read, as `12 us` does. `keepTyped` waits for the rest of it. */
  readonly endsMidWord?: boolean | undefined;
  /** What a step up and a step down add to finish the text, as ` AM` and ` PM` do for `9:30`. */
  readonly endings?: readonly [up: string, down: string] | undefined;
}

/** Why a value may not be quite what its text meant. */
export type Doubt = 'dropped' | 'ambiguous' | 'rounded';

/** What a text means. A format gives `null` for a text that is empty in its own terms, such as all filler. */
export type Reading<T> =
  { readonly ok: true; readonly value: T | null; readonly adjusted?: Doubt | undefined } | Problem;

const isDoubt = (given: unknown): given is Doubt =>
  given === 'dropped' || given === 'ambiguous' || given === 'rounded';

/** A doubt, or whatever a callback is handed next, such as an index. Only a misspelt doubt is refused. */
type DoubtOr<Other> = Other extends string ? (string extends Other ? Other : Doubt) : Other;

/**
 * A text's value. With `adjusted` the field takes the value and says so, or under `strict` reports an error.
 * Anything else in its place is ignored, so that this can be a callback.
 */
export const readable = <T, const Other = number | readonly number[]>(
  value: T | null,
  adjusted?: Doubt | DoubtOr<Other>,
): Reading<T> => (isDoubt(adjusted) ? { ok: true, value, adjusted } : { ok: true, value });

/** What `parse` gives for a text that it cannot read. Use `incomplete` if more typing could finish it. */
export const unreadable = (code: ErrorCode, message?: Words): Problem =>
  typeof message === 'object'
    ? { ok: false, code, message: inEnglish(message), phrase: message }
    : { ok: false, code, message };

/** What a problem has to say. A copy whose `message` has been changed says that, and not the phrase that came with it. */
export const wordsOf = ({ message, phrase }: Problem): Words | undefined =>
  isPhrase(phrase) && inEnglish(phrase) === message ? phrase : message;

/** What a format may consult to take a step. */
export interface StepContext<T> extends TextState {
  /** The field's `step` option. */
  readonly size: number | bigint | string | undefined;
  /** Whether to land on a multiple of the size, counted from `min`. */
  readonly snap: boolean;
  /** The field's lower bound. */
  readonly min: T | undefined;
  /** The field's upper bound. */
  readonly max: T | undefined;
}

/** Where one part of a text is, such as a date's month. */
export interface PartRange {
  /** Where it starts. */
  readonly from: number;
  /** Where it ends. */
  readonly to: number;
  /** What a screen reader calls it, as a `dateTimeField` of `Intl.DisplayNames`. */
  readonly unit?: string | undefined;
  /** The words that it can be, if it is one. */
  readonly names?: readonly string[] | undefined;
  /** It has room for no more digits, so that the next one starts the part after it. */
  readonly isFull?: boolean | undefined;
}

/** Declared as methods, whose parameters an implementation may narrow. */
interface Methods<T> {
  hint(language: string | undefined): string;
  suggestions(): readonly T[];
  isFormula(text: string): boolean;
  disambiguate(text: string): readonly string[];
  withDroppedKeys(shaped: Draft, keys: string): Draft | undefined;
}

export interface RangeEnds<T> {
  readonly format: Format<T>;
  of(value: T): readonly [start: T, end: T];
}

/** Converts between value and text, and shapes typing. Immutable. Only `format` and `parse` are needed. */
export interface Format<T> {
  /** The text for a value, which is never `null`. `parse` has to undo it. */
  format(value: T): string;
  /** Reads a text that is not blank. A field also passes the offsets of the characters that `shape` added. */
  parse(text: string, added?: readonly number[]): Reading<T>;
  /** A text to imitate, for error messages. */
  readonly example?: string | undefined;
  /** The locale that it was made for, if it was given one. A field's messages are in that language. */
  readonly locale?: Overridable<this, string | undefined>;
  /** The shape of an entry for a placeholder, such as `TT.MM.JJJJ`. `language` is the field's, if it is known. */
  hint?: Overridable<this, Methods<T>['hint']>;
  /** The values that a combo box offers when the application gives none. */
  suggestions?: Overridable<this, Methods<T>['suggestions']>;

  /** Wording that suits these values better than the default, such as "or later" for dates. */
  readonly messages?: Messages | undefined;

  /** The draft after a change, or `null` to reject it. Without it, text stays as typed. */
  shape?: ((change: Change, added: readonly number[]) => Draft | null) | undefined;
  /** Typed digits mean something other than the same digits pasted, as on a till, where 1, 2, 3 gives 1.23. */
  readonly shorthand?: Overridable<this, boolean | undefined>;
  /**
   * A text is one value on one line. A tab or a line end inside it is an error, and a copy of it has plain spaces and
   * hyphens, so that it goes to and from a spreadsheet's cell.
   */
  readonly singleLine?: Overridable<this, boolean | undefined>;
  /**
   * Whether a text stands for a value that it does not spell, as a sum does. The field shows the result
   * meanwhile.
   */
  isFormula?: Overridable<this, Methods<T>['isFormula']>;
  /**
   * For a text with two readings, a text for each: `10000` and `10.00` for `10.000`. Under `keepTyped` the error
   * offers both, in the format's own spelling.
   */
  disambiguate?: Overridable<this, Methods<T>['disambiguate']>;
  /**
   * For `keepTyped`, if `shape` has dropped some of these keys on purpose: its draft with them put back, as `$00.05`
   * is for `0005` on a till.
   */
  withDroppedKeys?: Overridable<this, Methods<T>['withDroppedKeys']>;
  /**
   * A value's text ready for editing, with the characters that count as added. The default is `format`, with
   * none.
   */
  draft?(value: T): Shaped;
  /** What a focused field shows for `null`. The default is nothing. */
  readonly blank?: Draft | undefined;
  /** Keeps the caret away from places where nothing can be typed. It runs before the field's own caret filter. */
  readonly navigation?: NavigationFilter | undefined;
  /**
   * Where the selection goes when a commit or a step rewrites the text. By default it stays beside the same
   * character.
   */
  carry?(before: TextState, text: string): Selection;

  /** The parts of a text that a click or an arrow selects whole, for an input with `parts`. */
  partRanges?(text: string): readonly PartRange[];
  /** Present on a one-time code, which asks for that autofill, commits once it is full, and is drawn as boxes. */
  readonly oneTimeCodeLength?: number | undefined;
  /** Present if a value is a range. `min` and `max` are then values of this `format`, and hold for both ends. */
  readonly rangeEnds?: RangeEnds<T> | undefined;

  /**
   * Takes a value or a bound from the application, and throws if it is of the wrong kind. The default takes
   * anything.
   */
  adopt?(value: unknown): T;
  /** Gives `unreadable(…)` for a faulty value that did not come through `parse`, or else `null`. */
  check?(value: T): Problem | null;
  /** Orders values, for bounds and equality. The default is `<` and `===`, so objects need it. */
  compare?(a: T, b: T): number;
  /**
   * The value `count` steps from a value or `null`, ignoring bounds, or `undefined` if there is none. In a
   * field with `wrap` it is then asked again from `null`, which should give the other end.
   */
  step?(value: T | null, count: number, context: StepContext<T>): T | undefined;

  /** The text that a form submits. The default is `String(value)`. */
  toPlain?(value: T): string;
  /** Reads what `toPlain` gives, as found in a `value` attribute. The default is `parse`. */
  fromPlain?(text: string): Reading<T>;
  /** The same format for the field's `locale` option. */
  localize?(locale: string): Overridable<this, Format<T>, AnyFormat<T>>;

  /** The input's `inputmode`, unless the page has set one. */
  readonly inputMode?: 'text' | 'numeric' | 'decimal' | 'tel' | 'email' | 'url' | undefined;
  /** Present on formats of signed numbers: what the numeric keypad's decimal key types. */
  readonly decimalMark?: string | undefined;
  /** `'ltr'` for text that reads left to right even on a right-to-left page. */
  readonly direction?: 'ltr' | undefined;
  /**
   * The export and the JSON arguments that made this format, as in `['mask', '##-##']`, for writing it to a
   * scenario. Your own format needs none, and is then written as `$supplied`.
   */
  readonly recipe?: readonly [name: string, ...args: unknown[]] | undefined;
  /** Keeps the text out of messages, the inspector and its exports. */
  readonly sensitive?: boolean | undefined;
}

const isBoolean = (member: unknown): boolean => typeof member === 'boolean';

/** The members that an application's format may have for its own use, with the types that make them ours. */
const ADDED = {
  locale: (member: unknown) => typeof member === 'string',
  shorthand: isBoolean,
  singleLine: isBoolean,
  hint: isFunction,
  suggestions: isFunction,
  isFormula: isFunction,
  disambiguate: isFunction,
  withDroppedKeys: isFunction,
};

export type AddedToFormat = keyof typeof ADDED;

interface FormatWithOwnMembers<T> extends Omit<Format<T>, AddedToFormat | 'localize'> {
  localize?(locale: string): AnyFormat<T>;
}

/** What our functions take: a format, even one with a `hint` string or a private `locale` of its own. */
export type AnyFormat<T> = Format<T> | FormatWithOwnMembers<T>;

export const usableFormat = <T>(format: AnyFormat<T>): Format<T> =>
  withoutOwnMembers(format, ADDED) as Format<T>;

/** Whether keys mean what the format's shorthand says. On a till, those that bring a mark and its digits are an amount as written. */
export const areShorthand = <T>(keys: string, { shorthand, shape, decimalMark }: Format<T>): boolean =>
  !!shorthand && !!shape && !(decimalMark && /[.,٫·⎖。、．，]\p{Nd}/u.test(keys));

/** Whether a valid entry is whole, so that it commits with no Enter, as a full one-time code does. */
export const commitsWhenValid = <T>({ oneTimeCodeLength }: Format<T>): boolean => !!oneTimeCodeLength;

export function checkFormat<T>(format: Format<T> | undefined): asserts format is Format<T> {
  if (typeof format?.parse !== 'function' || typeof format.format !== 'function')
    wrongOption('format', advice('a format such as number(), with parse and format functions'), format);
}

/** The `adopt` of a format whose values are strings. The message leaves the value out, since it may be a secret. */
export function adoptString(value: unknown): string {
  if (typeof value !== 'string')
    throw new TypeError(`Expected a string, got a value of type ${typeof value}.`);
  return value;
}

/** The options that every built-in format takes. */
export interface FormatOptions {
  /** `false` leaves the text as typed until commit. */
  readonly live?: boolean | undefined;
}

/** Applies the `live` option: `false` strips a format of all that shapes typing. */
export function withLive<T>(format: Format<T>, live: boolean | undefined): Format<T> {
  if (live !== false) return Object.freeze(format);
  const typing = ['shape', 'draft', 'blank', 'navigation'];
  const kept = Object.entries(Object.getOwnPropertyDescriptors(format)).filter(
    ([key]) => !typing.includes(key),
  );
  return Object.freeze(Object.defineProperties({}, Object.fromEntries(kept))) as Format<T>;
}
