import type { Draft } from '../text/draft.js';
import type { TextState } from '../text/selection.js';
import type { Settings } from './settings.js';
import { readImported } from './import.js';
import { readDraft } from './verdict.js';
import { boundPassed, compare, same } from '../values/order.js';
import type { Stepper } from '../values/stepper.js';

/** How far a stepper is followed in search of its other end, which an endless rule does not have. */
const MAX_WALK = 10_000;

/** Takes the steps one by one. With `wrap` the ends are neighbours, and steps that are left over carry on past them. */
function walk<T>(stepper: Stepper<T>, from: T | null, count: number, settings: Settings<T>): T | null {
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
  const otherEnd = (value: T | null): T | null => {
    // A list starts from its other end when it has no value, which a rule of the application's need not do.
    if (!settings.stepper) return neighbour(null, count > 0);
    for (let walked = 0; walked < MAX_WALK; walked++) {
      const further = neighbour(value, count < 0);
      if (further === null) return value;
      value = further;
    }
    return null;
  };
  let leftAtWrap: number | undefined;
  for (let left = Math.abs(count), walked = 0; left > 0 && walked < MAX_WALK; walked++) {
    let next: T | null = neighbour(from, count > 0);
    left--;
    if (next === null && settings.wrap) {
      next = otherEnd(from);
      // Whole laps change nothing.
      if (leftAtWrap) left %= leftAtWrap - left;
      leftAtWrap = left;
    }
    if (next === null) break;
    from = next;
  }
  return from;
}

type Step<T> = (value: T | null, count: number) => T | undefined;

/** Whether a format's steps come to an end both ways, as a list's do. */
const hasEnds = <T>(step: Step<T>): boolean =>
  [1, -1].every((way) => step(step(null, way) ?? null, -way) === undefined);

/** The highest value that steps reach: under `snap`, the last grid line at `max` or below it. */
function topOf<T>(max: T, step: Step<T>, { format, snap }: Settings<T>): T {
  const below = snap ? step(max, -1) : undefined;
  return below === undefined || compare(format, step(below, 1) ?? max, max) <= 0 ? max : below;
}

/** Finishes a text with the ending that its format offers for this direction, or the other if that is out of bounds. */
export function finishByStep<T>(draft: Draft, count: number, settings: Settings<T>): T | null {
  const lack = readDraft(draft, settings);
  if (lack.ok || !Array.isArray(lack.endings)) return null;
  const values = (count > 0 ? lack.endings : lack.endings.toReversed()).flatMap((ending: string) => {
    const reading = readImported(draft.text + ending, settings);
    return reading?.ok && reading.value !== null ? [reading.value] : [];
  });
  return values.find((value) => !boundPassed(settings.format, value, settings)) ?? null;
}

/** The value `count` steps away, stopped at a bound or wrapped. `null` if there is nowhere to go. */
function exactStep<T>(
  from: T | null,
  count: number,
  { text, selection }: TextState,
  settings: Settings<T>,
): T | null {
  const { format, stepper, min, max, wrap } = settings;
  if (stepper) return walk(stepper, from, count, settings);
  const context = { text, selection, size: settings.step, snap: !!settings.snap, min, max };
  const step: Step<T> = (value, by) => format.step?.(value, by, context);
  if (wrap && from !== null && hasEnds(step))
    return walk(
      { next: (value) => step(value, 1), previous: (value) => step(value, -1) },
      from,
      count,
      settings,
    );

  const next = step(from, count);
  if (next === undefined) return (wrap ? step(null, Math.sign(count)) : null) ?? null;
  const ahead = count > 0 ? 'max' : 'min';
  // A clock stays at midnight rather than pass a bound that is there.
  const stuck = same(format, next, from) && same(format, next, settings[ahead]);
  const passed = stuck ? ahead : boundPassed(format, next, settings);
  if (!passed) return next;
  const endAt = (bound: 'min' | 'max') => (bound === 'min' ? min! : topOf(max!, step, settings));
  if (from === null || passed !== ahead) return endAt(passed);
  if (wrap && min !== undefined && max !== undefined) return endAt(count > 0 ? 'min' : 'max');
  // Between the last grid line and the bound, a step up has nowhere to go.
  const end = endAt(passed);
  return !boundPassed(format, from, settings) && compare(format, from, end) * count > 0 ? from : end;
}

/** A number as its text says it, without the digits that the format has no room for. */
function asShown<T>(value: T | null, settings: Settings<T>): T | null {
  const { format } = settings;
  if (value === null || !format.decimalMark) return value;
  const reading = readImported(format.draft?.(value).text ?? format.format(value), settings);
  return reading?.ok && !same(format, reading.value, value) ? reading.value : value;
}

/** How often a step that is too fine to show is doubled. */
const MAX_DOUBLINGS = 40;

/**
 * Where `count` steps lead, or `null` if there is nowhere to go. What is stored has to be what is shown, so a number is
 * rounded as its text is, and a step that the text would not show goes on to the next number that it does.
 */
export function stepValue<T>(
  from: T | null,
  count: number,
  state: TextState,
  settings: Settings<T>,
): T | null {
  const { format } = settings;
  for (let doubled = 0; doubled < MAX_DOUBLINGS; doubled++) {
    const exact = exactStep(from, count * 2 ** doubled, state, settings);
    const shown = asShown(exact, settings);
    if (shown === exact) return exact;
    if (shown !== null && boundPassed(format, shown, settings)) break;
    if (!same(format, shown, asShown(from, settings))) return shown;
    // A rule of the application's is walked step by step, which has an end.
    if (settings.stepper && 2 ** doubled >= MAX_WALK) break;
  }
  return null;
}
