import { Subscription, type Observable, type Subscribable } from 'rxjs';
import { checkChoice, logError, wrongOption } from '../../src/messages/mistakes.js';
import { same } from '../../src/values/order.js';
import { isFraction, type Bounds } from '../../src/values/range.js';
import { changesOf, OBSERVABLE, subscribeTo, type Listener, type Store } from '../field/stream.js';
import { Cell, type OutOfRange, type SetResult } from './cell.js';

/** A constant or an Observable. `null` and `undefined` leave that end open. */
export type Limit<T> = T | Observable<T | null | undefined> | null | undefined;

export interface Limits<T> {
  /** The lowest value, or an Observable of it. */
  readonly min?: Limit<T>;
  /** The highest value, or an Observable of it. */
  readonly max?: Limit<T>;
  /**
   * Both ends at once, in place of `min` and `max`, so that the ends of a range that moves never cross on the
   * way.
   */
  readonly bounds?: Observable<Bounds<T>> | undefined;
}

/** The options of `boundedProperty`. */
export interface PropertyOptions<T> extends Limits<NonNullable<T>> {
  /** The first value. */
  readonly value: T;
  /**
   * What `set` does with a value out of bounds. `'clamp'`, the default, stores the bound. `'reject'` keeps the
   * old value. `'throw'` throws a `RangeError`. `'wrap'` goes round, so that in 0 to 23, 24 is 0: a fraction by
   * the range's width, and other types to the other end.
   */
  readonly outOfRange?: OutOfRange | undefined;
  /** Orders values. Numbers, bigints, `Date`s and ISO dates need none. */
  readonly compare?: ((a: NonNullable<T>, b: NonNullable<T>) => number) | undefined;
  /** Whether the value may be `null`. It may if the first value is. */
  readonly nullable?: boolean | undefined;
  /**
   * Takes whole numbers only, and rounds the bounds inwards. A fraction gives `accepted: false` under every
   * rule, or throws under `'throw'`.
   */
  readonly integer?: boolean | undefined;
  /** Receives errors that have no caller to throw to. The default is `console.error`. */
  readonly onError?: ((error: unknown) => void) | undefined;
}

/** A value within bounds, with no way to write it. As a `Store`, it gives its values. */
export interface ReadonlyProperty<T> extends Store<T> {
  /** The value. */
  get(): T;
  /** The value in an object, which XState's `useSelector` needs. It is the same object until the value changes. */
  getSnapshot(): { readonly value: T };
  /** The value, and each new one. */
  readonly value$: Observable<T>;
  /** The latest value asked for, before any clamping, wrapping or rejection. */
  readonly requested$: Observable<T>;
  /** The bounds in force, which links can narrow. */
  readonly bounds$: Observable<Bounds<NonNullable<T>>>;
}

/** A value that stays within its bounds. */
export interface BoundedProperty<T> extends ReadonlyProperty<T> {
  /** Sets the value, by the rule in `outOfRange`. */
  set(value: T): SetResult<T>;
  /** Replaces both bounds. It lets two properties limit each other. */
  setBounds(limits: Limits<NonNullable<T>>): void;
  /** Sets each value that a source emits. */
  follow(source: Observable<T>): Subscription;
  /** A view with no way to write. */
  readonly(): ReadonlyProperty<T>;
  /** Stops following bounds and sources, and completes the observables. */
  dispose(): void;
}

/** The cell behind each property and read-only view. */
export const cells = new WeakMap<object, unknown>();

export const isSubscribable = <T>(source: unknown): source is Subscribable<T> =>
  typeof (source as Partial<Subscribable<T>> | null | undefined)?.subscribe === 'function';

/** A `BehaviorSubject`, or one of a property's own observables. */
export const isReadable = <T>(
  source: unknown,
): source is { getValue(): T; hasError?: boolean; closed?: boolean } =>
  typeof (source as { getValue?: unknown } | null | undefined)?.getValue === 'function';

/** Keeps a cell's bounds up with their sources. What is wrong from the start throws; what goes wrong later is reported. */
function followLimits<T>(cell: Cell<T>, limits: Limits<T>): Subscription {
  const subscription = new Subscription();
  const sources = Object.entries(
    limits.bounds ? { bounds: limits.bounds } : { min: limits.min, max: limits.max },
  );
  const latest: Record<string, unknown> = {};
  let started = false;

  function apply(): void {
    const { min, max } = (limits.bounds ? (latest.bounds ?? {}) : latest) as Bounds<T | null>;
    if (min != null) cell.checkComparable(min, 'min');
    if (max != null) cell.checkComparable(max, 'max');
    cell.setBounds({ min: min ?? undefined, max: max ?? undefined });
  }
  function take(changes: [string, unknown][]): void {
    if (changes.every(([name, bound]) => Object.is(latest[name], bound))) return;
    Object.assign(latest, Object.fromEntries(changes));
    try {
      if (started) apply();
    } catch (error) {
      cell.report(error);
    }
  }
  const readNow = () =>
    sources.flatMap(([name, source]): [string, unknown][] =>
      isReadable(source) && !source.hasError && !source.closed ? [[name, source.getValue()]] : [],
    );

  for (const [name, source] of sources) {
    if (!isSubscribable(source)) latest[name] = source;
    else {
      const following = source.subscribe({
        next: (bound) => take([[name, bound], ...readNow()]),
        error: (cause: unknown) =>
          cell.report(new Error(`The source of "${name}" failed. The last bound stays.`, { cause })),
      });
      subscription.add(following);
    }
  }
  try {
    apply();
  } catch (error) {
    subscription.unsubscribe();
    throw error;
  }
  started = true;
  cell.refresh = () => subscription.closed || take(readNow());
  return subscription;
}

/** A value that no subscriber ever sees out of its bounds, whichever way the value or the bounds arrive. */
export function boundedProperty<T>(options: PropertyOptions<T>): BoundedProperty<T> {
  const { value, outOfRange = 'clamp', compare, nullable = value === null, onError = logError } = options;
  checkChoice('outOfRange', outOfRange, ['clamp', 'reject', 'wrap', 'throw']);
  const { integer = false } = options;
  if (
    integer &&
    value !== null &&
    typeof value !== 'bigint' &&
    (typeof value !== 'number' || isFraction(value))
  )
    wrongOption('value', 'a whole number', value);
  const order = compare ?? (value instanceof Date ? (a: T, b: T) => Number(a) - Number(b) : undefined);
  const cell = new Cell<T>(
    value,
    order ? { compare: order as (a: T, b: T) => number } : {},
    outOfRange,
    nullable,
    integer,
    onError,
  );
  if (value !== null) cell.checkComparable(value, 'value');
  const lifetime = new Subscription();
  let limits = followLimits(cell, options as Limits<T>);
  try {
    if (!cell.set(value).accepted) wrongOption('value', 'within "min" and "max"', value);
  } catch (error) {
    limits.unsubscribe();
    throw error;
  }

  const stream = <Item>(read: () => Item, equal: (a: Item, b: Item) => boolean) =>
    Object.assign(
      changesOf(cell, () => (cell.refresh(), read()), equal),
      { getValue: read },
    );
  const sameValue = (a: T | undefined, b: T | undefined) => same(cell.order, a, b);
  const get = () => (cell.refresh(), cell.value);
  const value$ = stream(() => cell.value, sameValue);
  let snapshot = { value };
  const view: ReadonlyProperty<T> = Object.freeze({
    get,
    getSnapshot: () => (get() === snapshot.value ? snapshot : (snapshot = { value: cell.value })),
    subscribe: (...listeners: Listener<T>[]) => subscribeTo(value$, listeners),
    [OBSERVABLE as unknown as typeof Symbol.observable]: () => value$,
    value$,
    requested$: stream(() => cell.requested, sameValue),
    bounds$: stream(
      () => cell.allowed as Bounds<NonNullable<T>>,
      (a, b) => sameValue(a.min, b.min) && sameValue(a.max, b.max),
    ),
  });

  const property: BoundedProperty<T> = {
    ...view,
    set: (next) => cell.set(next),
    setBounds(next) {
      const replaced = limits;
      const { refresh } = cell;
      cell.refresh = () => {};
      try {
        limits = followLimits(cell, next as Limits<T>);
      } catch (error) {
        cell.refresh = refresh;
        throw error;
      }
      replaced.unsubscribe();
    },
    follow(source) {
      const subscription = new Subscription();
      const next = (item: T) => {
        try {
          cell.set(item);
        } catch (error) {
          onError(error);
        }
      };
      const error = (cause: unknown) =>
        onError(new Error('The followed source failed. The last value stays.', { cause }));
      subscription.add(source.subscribe({ next, error }));
      lifetime.add(subscription);
      return subscription;
    },
    readonly: () => view,
    dispose() {
      limits.unsubscribe();
      lifetime.unsubscribe();
      cell.dispose();
    },
  };
  cells.set(view, cell).set(property, cell);
  return property;
}
