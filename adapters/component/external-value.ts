import { adoptValue } from '../../src/field/settings.js';
import type { Format } from '../../src/formats/format.js';
import { same } from '../../src/values/order.js';

/** A value from the application, as a field can hold it. One of the wrong kind is held as `null`. */
export interface ExternalValue<T> {
  readonly raw: unknown;
  readonly value: T | null;
  /** What is wrong with it, for the programmer. */
  readonly mistake?: unknown;
}

/** Chooses a format by a value, for options that have none. */
export type DefaultFormat = (value: unknown) => Format<unknown>;

/** Never throws, since the value is data from anywhere and this runs during a render. */
export function readExternal<T>(
  raw: unknown,
  format: Format<T> | undefined,
  defaultFormat?: DefaultFormat,
): ExternalValue<T> {
  if (raw === undefined || raw === null || raw === '') return { raw, value: null };
  try {
    format ??= defaultFormat!(raw) as Format<T>;
    const value = adoptValue(format, raw, 'value')!;
    // A format with no `adopt` finds out only as it uses the value.
    if (!format.adopt && typeof format.format(value) !== 'string')
      throw new TypeError(`"value" does not suit the format, which wrote no text for a ${typeof raw}.`);
    if (!format.adopt) format.check?.(value);
    return { raw, value };
  } catch (mistake) {
    return { raw, value: null, mistake };
  }
}

export function sameExternal<T>(format: Format<T>, a: ExternalValue<T>, b: ExternalValue<T>): boolean {
  if (!a.mistake && !b.mistake) return same(format, a.value, b.value);
  if (!a.mistake || !b.mistake) return false;
  // `new Date()` written inline is one mistake, however often it is rendered.
  return typeof a.raw === 'object' ? a.raw!.constructor === b.raw!.constructor : Object.is(a.raw, b.raw);
}
