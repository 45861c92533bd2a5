import { Observable } from 'rxjs';
import type { Bounds } from '../../src/values/range.js';
import { boundedProperty, type BoundedProperty, type PropertyOptions } from './property.js';

export interface IndexOptions extends Partial<
  Pick<PropertyOptions<number>, 'value' | 'outOfRange' | 'onError'>
> {
  /** Emits the list, or its length. */
  readonly list: Observable<ArrayLike<unknown> | number>;
}

/** An index that stays inside a changing list. It is -1 while the list is empty, and only then. */
export function boundedIndex({ list, value = 0, ...options }: IndexOptions): BoundedProperty<number> {
  const bounds = new Observable<Bounds<number>>((subscriber) =>
    list.subscribe({
      next(items) {
        const length = typeof items === 'number' ? items : items.length;
        subscriber.next({ min: length ? 0 : -1, max: length - 1 });
      },
      error: (error: unknown) => subscriber.error(error),
    }),
  );
  // Bounds that are there from the start have to be treated like ones that move, or an empty list would be an error.
  const index = boundedProperty({ ...options, value });
  index.setBounds({ bounds });
  return index;
}
