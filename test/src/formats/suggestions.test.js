import { affix, list, mapFormat, number, showLast } from 'fieldwright';
import { expect, it } from 'vitest';

const sizes = list([
  { value: 1, label: 'Small' },
  { value: 2, label: 'Large' },
]);

it('offers the items of a list, through wrappers too', () => {
  for (const format of [
    sizes,
    list([1, 2], { live: false }),
    affix(sizes, { suffix: ' cup' }),
    showLast(sizes),
  ])
    expect(format.suggestions()).toEqual([1, 2]);
});

it('offers mapped values, without those that the mapping refuses', () => {
  const mapping = { to: (size) => (size > 1 ? `#${size}` : undefined), from: (tag) => Number(tag.slice(1)) };
  expect(mapFormat(sizes, mapping).suggestions()).toEqual(['#2']);
  expect(mapFormat(number(), mapping).suggestions).toBeUndefined();
});
