import type { Ends } from './gaps.js';

/** Finds protected pieces in a text, in order and each as early as it can be. A closed end pins its piece there. */
export function locate(text: string, pieces: readonly string[], ends: Ends): number[] | undefined {
  const locked: number[] = [];
  let searched = 0;
  for (const [index, piece] of pieces.entries()) {
    const pinnedLast = index === pieces.length - 1 && !ends.end;
    const at = pinnedLast ? text.length - piece.length : text.indexOf(piece, searched);
    if (at < searched || !text.startsWith(piece, at) || (index === 0 && !ends.start && at > 0))
      return undefined;
    locked.push(at, (searched = at + piece.length));
  }
  return locked;
}
