import { Observable } from 'rxjs';
import { wrongOption } from '../../src/messages/mistakes.js';
import type { Bounds } from '../../src/values/range.js';
import {
  boundedProperty,
  isReadable,
  isSubscribable,
  type BoundedProperty,
  type PropertyOptions,
} from './property.js';

type Items = ArrayLike<unknown> | number;

/** The options of `boundedIndex`. */
export interface IndexOptions extends Partial<
  Pick<PropertyOptions<number>, 'value' | 'outOfRange' | 'onError'>
> {
  /** The list or its length, or an Observable of either. */
  readonly list: Items | Observable<Items>;
}

function boundsOf(items: Items): Bounds<number> {
  const length = typeof items === 'number' ? items : Number(items?.length);
  return { min: length ? 0 : -1, max: length - 1 };
}

/** The bounds of each list. Where the list can be read at once so can they, for a write that is ahead of them in line. */
function followList(list: Observable<Items>): Observable<Bounds<number>> {
  let latest: Bounds<number> = {};
  const read = (items: Items) => {
    const bounds = boundsOf(items);
    return Object.is(bounds.max, latest.max) ? latest : (latest = bounds);
  };
  const bounds = new Observable<Bounds<number>>((subscriber) =>
    list.subscribe({
      next: (items) => subscriber.next(read(items)),
      error: (error: unknown) => subscriber.error(error),
    }),
  );
  if (!isReadable<Items>(list)) return bounds;
  return Object.assign(bounds, {
    getValue: () => (list.hasError || list.closed ? latest : read(list.getValue())),
  });
}

/** A whole number that stays inside a changing list. It is -1 while the list is empty, and only then. */
export function boundedIndex({ list, value = 0, ...options }: IndexOptions): BoundedProperty<number> {
  const limits = isSubscribable(list) ? { bounds: followList(list as Observable<Items>) } : boundsOf(list);
  if ('max' in limits && !(Number.isInteger(limits.max) && limits.max! >= -1))
    wrongOption('list', 'an array, its length, or an Observable of either', list);
  // Bounds that are there from the start have to be treated like ones that move, or an empty list would be an error.
  const index = boundedProperty({ ...options, value, integer: true });
  index.setBounds(limits);
  return index;
}
