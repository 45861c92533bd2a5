import { boundedIndex, boundedProperty, link } from 'fieldwright';
import { BehaviorSubject } from 'rxjs';

// A start and an end that limit each other.
const start = boundedProperty({ value: '2026-03-01' });
const end = boundedProperty({ value: '2026-03-09', min: start.value$ });
start.setBounds({ max: end.value$ });

// An index inside a changing list. It is -1 while the list is empty, and only then.
export const selected = boundedIndex({ list: new BehaviorSubject(['a', 'b']) });

// Two properties that hold one value, which both allow. The first one's wins at the start.
export const tie = link(boundedProperty({ value: 90, max: 100 }), boundedProperty({ value: 1, max: 50 }));

export { start, end };
