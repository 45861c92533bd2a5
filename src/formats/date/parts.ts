import { foldCharacters } from '../../text/normalise.js';
import type { PartRange } from '../format.js';
import { isEnded } from './entry.js';
import { split, type Layout } from './layout.js';
import { LONGEST } from './reader.js';

/** The parts of a date or a time. In a text that is not spelt the layout's way, they are its words and numbers. */
export function partsIn(text: string, layout: Layout): PartRange[] {
  const cells = split(text, layout, true);
  if (!cells)
    return [...text.slice(0, LONGEST).matchAll(/\p{Nd}+|[\p{L}\p{M}]+/gu)].map(({ index, 0: part }) => ({
      from: index,
      to: index + part.length,
    }));
  const inDigits = { ...layout, parts: layout.parts.map((part) => ({ ...part, names: undefined })) };
  return cells.map(({ text: held, from, to }, at) => {
    const { unit, names } = layout.parts[at]!;
    if (unit === 'period') return { from, to, unit: 'dayPeriod' };
    const isFull = isEnded(foldCharacters(held), at, inDigits);
    return { from, to, names, isFull, unit: unit === 'fraction' ? undefined : unit };
  });
}
