import { isHidden, isRightToLeft, renderedIn, withHosts } from '../page/tree.js';

/** Pixels between a note and its input, or the edge of the window. */
const GAP = 4;

const CONTROL = 'input,textarea,select,button,a,fieldwright-input,[role=button],[role=tab]';

/**
 * Where our own elements go: in the open dialog, outside which all is inert, or else in the application's container,
 * so that they are removed with it, as at a test's cleanup.
 */
export function homeFor(near: Element, dialog = 'dialog,[popover]'): Element | null {
  const homes = [renderedIn(near, dialog), withHosts(near).at(-1)!.closest('body>div,body>main')];
  return homes.find((home) => home && !home.shadowRoot && !isHidden(home)) ?? near.ownerDocument.body;
}

type ShowPopover = (options: { source: HTMLElement | undefined }) => void;

/** Shows an element in the top layer, where nothing covers or clips it. The `source` is its anchor. */
export function float(element: HTMLElement, source?: HTMLElement): void {
  element.popover = 'manual';
  if (element.isConnected) (element.showPopover as ShowPopover | undefined)?.({ source });
}

/** The points of a note at which to look under it, as fractions of its width and height. */
const SPOTS = Array.from({ length: 36 }, (_, at) => [(at % 12) / 11, Math.floor(at / 12) / 2] as const);

/** How much a note would hide at one point. It lets the pointer through, so it does not find itself. */
function harmAt(document: Document, x: number, y: number): number {
  const under = document.elementFromPoint?.(x, y);
  if (!under) return 1000;
  return under.closest(CONTROL) ? (under.matches(':focus') ? 100 : 10) : +!under.firstElementChild;
}

/** Puts a note under, after or over its input, or past its neighbours, whichever hides least. CSS keeps it there. */
export function placeBeside(note: HTMLElement, input: Element): void {
  const document = input.ownerDocument;
  note.style.translate = '';
  const [to, from] = [input.getBoundingClientRect(), note.getBoundingClientRect()];
  const { width, height } = from;
  const isRtl = isRightToLeft(input.parentElement ?? input);
  const last = document.documentElement.clientWidth - width - GAP;
  const start = Math.max(GAP, Math.min(isRtl ? to.right - width : to.left, last));
  const step = Math.max(to.width, 120) * (isRtl ? -1 : 1);
  const after = isRtl ? to.left - width - GAP : to.right + GAP;
  const middle = Math.max(GAP, to.top + (to.height - height) / 2);
  const sides: (readonly [number, number])[] = [
    [start, to.bottom + GAP],
    [after, middle],
    [start, to.top - height - GAP],
    ...[1, 2, 4].map((steps) => [after + steps * step, middle] as const),
    [start, to.bottom + to.height + 3 * GAP],
  ];
  const harmOf = ([x, y]: readonly [number, number]) =>
    SPOTS.reduce((sum, [across, down]) => sum + harmAt(document, x + across * width, y + down * height), 0);
  const harms = harmOf(sides[0]!) ? sides.map(harmOf) : [0];
  const [left, top] = sides[harms.indexOf(Math.min(...harms))]!;
  // It goes by where the note is, since not every browser lets an anchor follow a transform.
  note.style.translate = `${left - from.left}px ${top - from.top}px`;
}
