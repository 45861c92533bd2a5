import type { Format } from '../formats/format.js';
import { same } from '../values/order.js';

// A format, a protection and their like may be the application's own code, and may throw. Each call of one that the
// chart makes has an answer to fall back on, so that the field goes on working.

interface Reporter {
  onError(error: unknown): void;
}

type Formatting<T> = Reporter & { readonly format: Format<T> };

export function guarded<Result>(settings: Reporter, call: () => Result, fallback: Result): Result {
  try {
    return call();
  } catch (error) {
    settings.onError(error);
    return fallback;
  }
}

/** Values that their format fails to compare count as different. */
export const sameValue = <T>(
  settings: Formatting<T>,
  a: T | null | undefined,
  b: T | null | undefined,
): boolean => a === b || guarded(settings, () => same(settings.format, a, b), false);

export const isFormula = <T>(text: string, settings: Formatting<T>): boolean =>
  guarded(settings, () => !!settings.format.isFormula?.(text), false);
