import { wrongOption } from '../../messages/mistakes.js';
import {
  checkFormat,
  readable,
  usableFormat,
  withLive,
  type AnyFormat,
  type Format,
  type FormatOptions,
  type Reading,
} from '../format.js';
import { checkFlags } from './arguments.js';
import { attempt } from './define-format.js';

/** The two ways between a format's values and the application's. */
export interface Mapping<Inner, Outer> extends FormatOptions {
  /** From the format's value to the application's. It rejects one as `parse` does in `defineFormat`. */
  to(value: Inner): Outer | Reading<Outer> | undefined;
  /** From the application's value back to the format's. */
  from(value: Outer): Inner;
}

/** The same format with another type of value. Shaping, order and stepping are all the inner format's. */
export function mapFormat<Inner, Outer>(
  given: AnyFormat<Inner>,
  mapping: Mapping<Inner, Outer>,
): Format<Outer> {
  const inner = usableFormat(given);
  checkFormat(inner);
  for (const name of ['to', 'from'] as const)
    if (typeof mapping?.[name] !== 'function') wrongOption(name, 'a function', mapping?.[name]);
  checkFlags({ live: mapping.live });

  function inward(value: Outer): Inner {
    const converted = mapping.from(value);
    return inner.adopt ? inner.adopt(converted) : converted;
  }
  function outward(reading: Reading<Inner>): Reading<Outer> {
    if (!reading.ok) return reading;
    const { value, adjusted } = reading;
    const mapped = value === null ? readable<Outer>(null) : attempt(() => mapping.to(value));
    // A rounding does not stop a submit, so any other doubt goes before it.
    return mapped.ok && adjusted && (adjusted !== 'rounded' || !mapped.adjusted)
      ? readable(mapped.value, adjusted)
      : mapped;
  }
  function offered(value: Inner): Outer[] {
    const reading = outward(readable(value));
    return reading.ok && reading.value !== null ? [reading.value] : [];
  }
  const bound = (value: Outer | undefined) => (value === undefined ? undefined : inward(value));

  return withLive<Outer>(
    {
      ...(inner as Omit<Format<Inner>, 'suggestions' | 'rangeEnds'>),
      // Its bounds are of the application's type, which has no ends.
      rangeEnds: undefined,
      // Functions cannot be written to a scenario.
      recipe: undefined,
      format: (value) => inner.format(inward(value)),
      parse: (text, added) => outward(inner.parse(text, mapping.live === false ? undefined : added)),
      ...(inner.suggestions && { suggestions: () => inner.suggestions!().flatMap(offered) }),
      draft: inner.draft && ((value) => inner.draft!(inward(value))),
      adopt(value) {
        inward(value as Outer);
        return value as Outer;
      },
      check: inner.check && ((value) => inner.check!(inward(value))),
      compare(a, b) {
        const [x, y] = [inward(a), inward(b)];
        // Values with no order between them are neither equal nor past a bound.
        return inner.compare?.(x, y) ?? (x === y ? 0 : x < y ? -1 : x > y ? 1 : NaN);
      },
      step:
        inner.step &&
        ((value, count, context) => {
          const bounds = { min: bound(context.min), max: bound(context.max) };
          const next = inner.step!(value === null ? null : inward(value), count, { ...context, ...bounds });
          return next === undefined ? undefined : offered(next)[0];
        }),
      toPlain: (value) => (inner.toPlain ? inner.toPlain(inward(value)) : String(inward(value))),
      fromPlain: (text) => outward(inner.fromPlain?.(text) ?? inner.parse(text)),
      localize: inner.localize && ((locale) => mapFormat(inner.localize!(locale), mapping)),
    },
    mapping.live,
  );
}
