import { windowOf } from '../page/tree.js';
import { moveTo } from '../view/position.js';

export type Box = Pick<DOMRect, 'left' | 'top' | 'right' | 'bottom'>;

/** Pixels between a note and its field, another note or the edge of the window. */
const GAP = 4;
const CORNER = 12;

const CONTROL = 'input,textarea,select,button,a,label,fieldwright-input,[role=button],[role=tab]';

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

const isRightToLeft = (note: Element): boolean =>
  windowOf(note)!.getComputedStyle(note.parentElement!).direction === 'rtl';

/** How many of a few points under a box are on a control. A note lets the pointer through, so it does not find itself. */
function controlsUnder({ left, top, right, bottom }: Box, document: Document): number {
  const points = [0.02, 0.25, 0.5, 0.75, 0.98].flatMap((x) => [0.1, 0.5, 0.9].map((y) => [x, y] as const));
  const at = (x: number, y: number) =>
    document.elementFromPoint?.(left + x * (right - left), top + y * (bottom - top));
  return points.filter((point) => at(...point)?.closest(CONTROL)).length;
}

/** Moves a note to the first place that is free, in the window and over no control. Failing that, it covers few. */
function place(
  note: HTMLElement,
  corners: readonly (readonly [left: number, top: number])[],
  taken: readonly Box[],
) {
  const { clientWidth } = note.ownerDocument.documentElement;
  const from = note.getBoundingClientRect();
  let best: { box: Box; cost: number } | undefined;
  for (const [x, top] of corners) {
    const left = Math.max(GAP, Math.min(x, clientWidth - from.width - GAP));
    const box = { left, top, right: left + from.width, bottom: top + from.height };
    if (top < 0 || box.bottom > windowOf(note)!.innerHeight || taken.some((other) => overlap(box, other)))
      continue;
    const cost = controlsUnder(box, note.ownerDocument);
    if (!best || cost < best.cost) best = { box, cost };
    if (!cost) break;
  }
  if (best) moveTo(note, from, best.box.left, best.box.top);
  return best?.box;
}

/** Stacks a note in a corner of the window. `undefined` if there is no room. */
export function placeInCorner(note: HTMLElement, taken: readonly Box[]): Box | undefined {
  const { width, height } = note.getBoundingClientRect();
  const end = note.ownerDocument.documentElement.clientWidth - width - CORNER;
  const tops = [windowOf(note)!.innerHeight - CORNER + GAP, ...taken.map(({ top }) => top)]
    .map((floor) => floor - GAP - height)
    .sort((a, b) => b - a);
  const left = isRightToLeft(note) ? CORNER : end;
  const free = tops.find(
    (top) => !taken.some((other) => overlap({ left, top, right: left + width, bottom: top + height }, other)),
  );
  return free === undefined ? undefined : place(note, [[left, free]], taken);
}

/** Puts a note under its field, after it, over it or before it, and where none of those is free, near it. */
export function placeBeside(note: HTMLElement, field: Element, taken: readonly Box[]): Box | undefined {
  const [to, { width, height }] = [field.getBoundingClientRect(), note.getBoundingClientRect()];
  const [after, before] = isRightToLeft(note)
    ? [to.left - width - GAP, to.right + GAP]
    : [to.right + GAP, to.left - width - GAP];
  const start = isRightToLeft(note) ? to.right - width : to.left;
  const middle = Math.max(GAP, to.top + (to.height - height) / 2);
  const others = [...taken, to];
  const beside = [
    [start, to.bottom + GAP],
    [after, middle],
    [start, to.top - height - GAP],
    [before, middle],
  ] as const;
  const near = taken
    .flatMap(({ top, bottom }) => [bottom + GAP, top - height - GAP])
    .sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle))
    .flatMap((top) => [[after, top] as const, [start, top] as const]);
  return place(note, beside, others) ?? place(note, near, others) ?? placeInCorner(note, others);
}
