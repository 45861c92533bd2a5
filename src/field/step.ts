import type { TextState } from '../text/selection.js';
import type { Settings } from './settings.js';
import { boundPassed, compare } from '../values/order.js';
import type { Stepper } from '../values/stepper.js';

/** How far a stepper is followed in search of its other end, which an endless rule does not have. */
const MAX_WALK = 10_000;

function stepByRule<T>(stepper: Stepper<T>, from: T | null, count: number, settings: Settings<T>): T | null {
  const neighbour = (value: T | null, up: boolean) => {
    // From outside the bounds, the rule is followed until it comes inside them.
    for (let walked = 0; walked < MAX_WALK; walked++) {
      value = (up ? stepper.next(value) : stepper.previous(value)) ?? null;
      if (value === null) break;
      const passed = boundPassed(settings.format, value, settings);
      if (passed !== (up ? 'min' : 'max')) return passed ? null : value;
    }
    return null;
  };
  const otherEnd = (value: T | null) => {
    for (let walked = 0; walked < MAX_WALK; walked++) {
      const further = neighbour(value, count < 0);
      if (further === null) return value;
      value = further;
    }
    return null;
  };
  for (let left = Math.min(Math.abs(count), MAX_WALK); left > 0; left--) {
    const next = neighbour(from, count > 0) ?? (settings.wrap ? otherEnd(from) : null);
    if (next === null) break;
    from = next;
  }
  return from;
}

/** The value `count` steps away, stopped at a bound or wrapped. `null` if there is nowhere to go. */
export function stepValue<T>(
  from: T | null,
  count: number,
  shown: TextState,
  settings: Settings<T>,
): T | null {
  const { format, stepper, min, max } = settings;
  if (stepper) return stepByRule(stepper, from, count, settings);
  const context = {
    text: shown.text,
    selection: shown.selection,
    size: settings.step,
    snap: !!settings.snap,
    min,
    max,
  };
  const next = format.step?.(from, count, context);
  if (next === undefined) {
    // A format with ends of its own, such as a list, starts from the other one when it has no value.
    return (settings.wrap ? format.step?.(null, Math.sign(count), context) : null) ?? null;
  }
  const passed = boundPassed(format, next, settings);
  if (!passed) return next;
  const leaving = from !== null && passed === (count > 0 ? 'max' : 'min');
  if (leaving && settings.wrap && min !== undefined && max !== undefined) return count > 0 ? min : max;
  const bound = settings[passed]!;
  // A step that lands back where it started on the grid stays there, short of a bound that is off the grid.
  return leaving && settings.snap && compare(format, from, bound) * count < 0 ? from : bound;
}
