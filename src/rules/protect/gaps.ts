import type { Barrier } from '../filters/barrier.js';
import type { ProtectedText } from '../protection.js';

// With n protected ranges a text has n + 1 gaps, and gap i comes just before range i. An empty gap can be typed in.

/** Whether the gaps before the first range and after the last can be typed in. */
export interface Ends {
  readonly start: boolean;
  readonly end: boolean;
}

export const gapStart = (locked: readonly number[], gap: number): number => locked[2 * gap - 1] ?? 0;
export const gapEnd = (locked: readonly number[], gap: number, text: string): number =>
  locked[2 * gap] ?? text.length;

export function isOpen(locked: readonly number[], gap: number, { start, end }: Ends): boolean {
  const last = locked.length / 2;
  return !last || (gap >= (start ? 0 : 1) && gap <= (end ? last : last - 1));
}

/** The first gap that ends at an offset or after it. */
export function gapFrom(locked: readonly number[], offset: number): number {
  let low = 0;
  let high = locked.length / 2;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (locked[2 * middle]! < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The open gap that holds a whole range, if there is one. */
export function gapHolding(
  locked: readonly number[],
  from: number,
  to: number,
  ends: Ends,
): number | undefined {
  const gap = gapFrom(locked, to);
  return gapStart(locked, gap) <= from && isOpen(locked, gap, ends) ? gap : undefined;
}

/** What keeps a caret from an offset, if anything does. */
export function barrierAt(locked: readonly number[], offset: number, ends: Ends): Barrier | undefined {
  if (gapHolding(locked, offset, offset, ends) !== undefined) return undefined;
  const next = Math.max(gapFrom(locked, offset), 1);
  return {
    before: isOpen(locked, next - 1, ends) ? locked[2 * next - 2] : undefined,
    after: isOpen(locked, next, ends) ? gapStart(locked, next) : undefined,
  };
}

/** The text in every gap: what comes before the first protected range, between each two, and after the last. */
export function unprotectedParts({ text, locked = [] }: ProtectedText): string[] {
  const parts: string[] = [];
  for (let gap = 0; gap <= locked.length / 2; gap++)
    parts.push(text.slice(gapStart(locked, gap), gapEnd(locked, gap, text)));
  return parts;
}
