import type { Accepted, Configuration, TypedByFormat } from '../../src/field/settings.js';
import type { Overridable } from '../../src/values/own-members.js';
import type { AttachOptions } from '../dom/page/binding.js';
import type { FieldOptions } from '../field/field.js';

/**
 * The options of `useField`: a field's, those of `attach` other than `message`, and these. All may be written
 * inline, new at each render.
 */
export interface ComponentOptions<T>
  extends Omit<FieldOptions<T>, 'value'>, Omit<AttachOptions, 'message' | 'hint' | 'notes' | 'parts'> {
  /** Makes the field controlled. `null` and `''` are empty, and `undefined` leaves it uncontrolled. */
  readonly value?: T | null | '' | undefined;
  /** The first value of an uncontrolled field, and the one that a form's reset restores. */
  readonly defaultValue?: T | null | '' | undefined;
  /** Called when the value changes, other than by `value`. It is not called for each key. */
  readonly onChange?: ((value: T | null) => void) | undefined;
  /**
   * How many milliseconds a parent has to pass a change back in `value`, before its own value is shown again.
   * The default is 1,000.
   */
  readonly echoTimeout?: number | undefined;
  /** Shows the expected shape as a placeholder, unless the input has one of its own. */
  readonly hint?: Overridable<this, boolean | undefined>;
  /** `false` stops the note that shows a discard or an adjustment where there is no message element. */
  readonly notes?: Overridable<this, boolean | undefined>;
  /** A click or an arrow selects a whole part of a date or a time, and a month in words takes its first letters. */
  readonly parts?: Overridable<this, boolean | undefined>;
}

/** Options whose value's type comes from their format. */
export type WithFormat<T> = TypedByFormat<ComponentOptions<NoInfer<T>>, T>;

// Since `''` is among the types of a value, the compiler keeps a literal one narrow: `defaultValue: 'a'` would make a
// field that holds nothing but `'a'`. The next two types pick such options out, for overloads that widen it.

/** `Text` if it is a single string literal, and not a union, a member of an enum, a brand or a pattern. */
type OneText<Text extends string, Whole = Text> =
  Record<never, never> extends Record<Text, true>
    ? never
    : Text extends unknown
      ? [Whole | `${Text}`] extends [Text]
        ? Text
        : never
      : never;

type Starting<Value> = { readonly value: Value } | { readonly defaultValue: Value };

/** Options with no format and one text for a value, such as `defaultValue: ''`. */
export type WithText<T, Text extends string> = Accepted<ComponentOptions<NoInfer<T>>, NoInfer<T>> &
  Starting<OneText<Text> | null> &
  (string extends Text ? never : unknown);

/** Options with no format and a member of a string enum for a value. `T` is the whole enum. */
export type WithEnum<T> = Omit<ComponentOptions<NoInfer<T>>, 'value' | 'defaultValue'> & {
  readonly value?: undefined;
  readonly defaultValue: T;
} & ([T] extends [string] ? (`${T}` extends T ? never : unknown) : never);

const OF_ELEMENT = ['keepFocus', 'wheel', 'name', 'hint', 'notes', 'selectOnFocus', 'parts'];
const OF_COMPONENT = ['value', 'defaultValue', 'onChange', 'echoTimeout', 'id', 'inspect'];

const pick = (options: object, wanted: (name: string) => boolean) =>
  Object.fromEntries(Object.entries(options).filter(([name, value]) => value !== undefined && wanted(name)));

export const attachOptionsOf = <T>(options: ComponentOptions<T>): AttachOptions =>
  pick(options, (name) => OF_ELEMENT.includes(name));

export const configurationOf = <T>(options: ComponentOptions<T>): Configuration<T> =>
  pick(options, (name) => !OF_ELEMENT.includes(name) && !OF_COMPONENT.includes(name));

const isLiteral = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (value as object | null | undefined)?.constructor === Object;

/** Whether two sets of options say the same. An array or an object written inline is new at each render. */
export function sameOptions(a: unknown, b: unknown, depth = 2): boolean {
  if (Object.is(a, b)) return true;
  if (!depth || !isLiteral(a) || !isLiteral(b)) return false;
  return Object.keys({ ...a, ...b }).every((name) => sameOptions(a[name], b[name], depth - 1));
}

/** What `configure` needs to get from one configuration to the next: options that have gone are `undefined`. */
export const changesBetween = <T>(before: Configuration<T>, next: Configuration<T>): Configuration<T> => ({
  ...Object.fromEntries(Object.keys(before).map((name) => [name, undefined])),
  ...next,
});
