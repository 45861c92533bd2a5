import type { Configuration } from '../../src/field/settings.js';
import type { Format } from '../../src/formats/format.js';
import type { AttachOptions } from '../dom/binding.js';
import type { FieldOptions } from '../field/field.js';

export interface ComponentOptions<T> extends Omit<FieldOptions<T>, 'value'>, Omit<AttachOptions, 'message'> {
  /** Makes the field controlled. `null` and `''` are empty, and `undefined` leaves it uncontrolled. */
  readonly value?: T | null | '' | undefined;
  /** The first value of an uncontrolled field, and the one that a form's reset restores. */
  readonly defaultValue?: T | null | '' | undefined;
  /** Called when the value changes, other than by `value`. */
  readonly onChange?: ((value: T | null) => void) | undefined;
  /** How many milliseconds a parent has to pass a change back in `value`, before its own value is shown again. */
  readonly echoTimeout?: number | undefined;
}

/** Options whose value's type comes from their format. */
export type WithFormat<T> = ComponentOptions<NoInfer<T>> & { readonly format: Format<T> };

const OF_ELEMENT = ['keepFocus', 'wheel', 'name', 'hint', 'notes'];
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
