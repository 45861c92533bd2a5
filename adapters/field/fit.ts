import { shownValue } from '../../machines/field-context.js';
import { adoptValue, toSettings } from '../../src/field/settings.js';
import type { AnyFormat, Format } from '../../src/formats/format.js';

/** A format of exact numbers may be given an ordinary one, as arithmetic gives it. */
type Fittable<T> = T | (T extends string | bigint ? number : never);

/**
 * A value as a format shows it: 84.03 for 84.0336 in dollars. Use it on each amount that you work out, so that what
 * is sent is what is on show. It throws for a value that the format cannot show, such as `NaN`.
 */
export function fit<T>(format: AnyFormat<T>, value: Fittable<NoInfer<T>>): T;
export function fit<T>(format: AnyFormat<T>, value: Fittable<NoInfer<T>> | null): T | null;
export function fit<T>(format: AnyFormat<T>, value: unknown): T | null {
  const settings = toSettings({ format: format as Format<T> });
  // A format that counts cents takes no fraction of one, but can write it.
  const isAmount = settings.format.decimalMark && Number.isFinite(value);
  const given = isAmount ? (value as T) : adoptValue(settings.format, value, 'value');
  let shown = given === null ? null : shownValue(given, settings);
  // A format of bigints writes a fraction that it cannot read.
  if (shown === undefined && isAmount) shown = shownValue(Math.round(value as number) as T, settings);
  if (shown === undefined) throw new RangeError(`fit() cannot show ${String(value)} in this format.`);
  return shown;
}
