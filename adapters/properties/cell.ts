import { wrongOption } from '../../src/messages/mistakes.js';
import { boundPassed, same, type Order } from '../../src/values/order.js';
import {
  clamp,
  describeBounds,
  intersect,
  isEmptyRange,
  isFraction,
  wholeBounds,
  wrap,
  type Bounds,
} from '../../src/values/range.js';

export type OutOfRange = 'clamp' | 'reject' | 'wrap' | 'throw';

/** What became of a value that was set. */
export interface SetResult<T> {
  /** `false` if the value was rejected. A clamped or wrapped one is accepted, and `value` says as what. */
  readonly accepted: boolean;
  /** The property's value now. */
  readonly value: T;
}

/** Subscribers that keep undoing each other's writes are stopped after this many rounds. */
const MAX_ROUNDS = 1000;

/**
 * The state behind a bounded property. Cells that are linked hold one value between them, and change it together
 * before anyone is told. A listener is only told that something changed, and reads the present state for itself,
 * so it cannot be handed a value that a later write or a later bound has overtaken.
 */
export class Cell<T> {
  /** Its own bounds, as last found consistent. */
  bounds: Bounds<T> = {};
  requested: T;
  /** One entry for each link, so a pair that is linked twice stays linked until both are undone. */
  readonly links: Cell<T>[] = [];
  disposed = false;
  readonly #listeners = new Set<(alive?: unknown) => void>();
  /** Catches up with bounds that can be read at once, whose notification may be later in line than this write. */
  refresh: () => void = () => {};
  #notifying = false;
  #dirty = false;

  constructor(
    public value: T,
    readonly order: Order<T>,
    readonly rule: OutOfRange,
    readonly nullable: boolean,
    readonly integer: boolean,
    readonly report: (error: unknown) => void,
  ) {
    this.requested = value;
  }

  get group(): Set<Cell<T>> {
    const group = new Set<Cell<T>>([this]);
    for (const cell of group) for (const other of cell.links) group.add(other);
    return group;
  }

  /** What every linked cell allows. */
  get allowed(): Bounds<T> {
    const all = intersect(
      this.order,
      Array.from(this.group, (cell) => cell.bounds),
    );
    return this.needsWhole ? wholeBounds(all) : all;
  }

  get needsWhole(): boolean {
    return [...this.group].some((cell) => cell.integer);
  }

  get allowsNull(): boolean {
    return [...this.group].every((cell) => cell.nullable);
  }

  /** Throws unless a value or a bound can be ordered against the ones that the cell has. */
  checkComparable(value: unknown, name: string): void {
    const known = this.value ?? this.bounds.min ?? this.bounds.max ?? value;
    const kind = (item: unknown) => (typeof item === 'bigint' ? 'number' : typeof item);
    const ordered = this.order.compare
      ? value !== undefined && value !== null && this.order.compare(value as T, value as T) === 0
      : kind(value) === kind(known) &&
        (value as number) <= (value as number) &&
        (typeof value !== 'object' || value instanceof Date);
    if (!ordered)
      throw new TypeError(
        `"${name}" cannot be ${String(value)}: it must be a ${typeof known} that can be ordered, or "compare" must order it.`,
      );
  }

  set(value: T): SetResult<T> {
    if (value !== null || !this.allowsNull) this.checkComparable(value, 'value');
    for (const cell of this.group) cell.refresh();
    const { order, rule, allowed } = this;
    const outside = value !== null && boundPassed(order, value, allowed);
    // An infinity is beyond any bound, which leaves it to the rule.
    const fraction = this.needsWhole && isFraction(value) && (Number.isFinite(value) || !outside);
    const accepted = !fraction && (!outside || rule === 'clamp' || rule === 'wrap');
    const next = !accepted
      ? this.value
      : outside
        ? (rule === 'wrap' ? wrap : clamp)(order, value, allowed)
        : value;
    this.requested = value;
    this.#store(next);
    if (!accepted && rule === 'throw')
      throw new RangeError(
        `${String(value)} is ${fraction ? 'not a whole number' : `outside ${describeBounds(allowed)}`}.`,
      );
    return { accepted, value: next };
  }

  /** Takes new bounds, and pulls the value inside them whatever the rule: it has nowhere else to be. */
  setBounds(bounds: Bounds<T>): void {
    if (isEmptyRange(this.order, bounds))
      throw new RangeError(`"min" (${String(bounds.min)}) is above "max" (${String(bounds.max)}).`);
    const others = [...this.group].filter((cell) => cell !== this).map((cell) => cell.bounds);
    const allowed = this.#overlap(bounds, intersect(this.order, others), this.needsWhole);
    this.bounds = bounds;
    this.#store(this.value === null ? this.value : clamp(this.order, this.value, allowed));
  }

  #overlap(a: Bounds<T>, b: Bounds<T>, whole: boolean): Bounds<T> {
    const both = intersect(this.order, [a, b]);
    if (isEmptyRange(this.order, both))
      throw new RangeError(
        `Linked properties need a value in common, but ${describeBounds(a)} and ${describeBounds(b)} do not overlap.`,
      );
    if (whole && isEmptyRange(this.order, wholeBounds(both)))
      throw new RangeError(`There is no whole number in ${describeBounds(both)}.`);
    return whole ? wholeBounds(both) : both;
  }

  /** Ties another cell to this one. This one's value wins, as far as both allow it. */
  link(other: Cell<T>): () => void {
    const allowed = this.#overlap(this.allowed, other.allowed, this.needsWhole || other.needsWhole);
    const unfit = this.value === null ? !other.allowsNull : other.needsWhole && isFraction(this.value);
    const value = unfit ? other.value : this.value;
    if (value === null && !this.allowsNull) wrongOption('value', 'a whole number', this.value);
    if (value !== null) other.checkComparable(value, 'value');
    this.links.push(other);
    other.links.push(this);
    this.#store(value === null ? value : clamp(this.order, value, allowed));
    return () => {
      this.links.splice(this.links.indexOf(other), 1);
      other.links.splice(other.links.indexOf(this), 1);
      this.#store(this.value);
      other.#store(other.value);
    };
  }

  watch(listener: (alive?: unknown) => void): void {
    this.#listeners.add(listener);
  }

  unwatch(listener: (alive?: unknown) => void): void {
    this.#listeners.delete(listener);
  }

  dispose(): void {
    this.disposed = true;
    for (const listener of [...this.#listeners]) listener();
  }

  #store(value: T): void {
    const { group } = this;
    for (const cell of group) if (!same(cell.order, cell.value, value)) cell.value = value;
    for (const cell of group) cell.#notify();
  }

  #notify(): void {
    this.#dirty = true;
    if (this.#notifying) return;
    this.#notifying = true;
    for (let round = 0; this.#dirty && round < MAX_ROUNDS; round++) {
      this.#dirty = false;
      for (const listener of [...this.#listeners]) {
        try {
          for (const cell of this.group) cell.refresh();
          if (this.#listeners.has(listener)) listener(true);
        } catch (error) {
          this.report(error);
        }
      }
    }
    this.#notifying = false;
    if (this.#dirty)
      this.report(new Error("A property's subscribers keep changing its value, and were stopped."));
  }
}
