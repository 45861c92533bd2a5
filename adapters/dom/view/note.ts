import { renderedIn, windowOf } from '../tree.js';
import { moveTo } from './position.js';

const HIDDEN = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
const VISIBLE =
  'position:fixed;inset:0 auto auto 0;z-index:2147483647;box-sizing:border-box;width:max-content;' +
  'max-width:min(24em,100vw - 8px);margin:0;padding:.4em .7em;border:1px solid;border-radius:4px;' +
  'font:14px/1.3 system-ui;overflow-wrap:anywhere;color:CanvasText;background:Canvas;pointer-events:none';

/** Pixels between the note and its field, or the edge of the window. */
const GAP = 4;

/** A live region is only heard if it was in the page before its text changed. */
const SETTLE = 50;

/** Puts the note under its field, or over it if there is no room. */
function place(note: HTMLElement, field: Element): void {
  const view = windowOf(field)!;
  const [to, from] = [field.getBoundingClientRect(), note.getBoundingClientRect()];
  const start =
    view.getComputedStyle(note.parentElement ?? field).direction === 'rtl' ? to.right - from.width : to.left;
  const left = Math.max(GAP, Math.min(start, view.innerWidth - from.width - GAP));
  const above = to.top - from.height - GAP;
  const top = to.bottom + GAP + from.height > view.innerHeight && above > 0 ? above : to.bottom + GAP;
  moveTo(note, from, left, top);
}

/** No event tells of every move, so a note looks at each frame, for as long as its field is in sight. */
function follow(note: HTMLElement, field: Element): (() => void) | undefined {
  const view = windowOf(field);
  if (!view?.IntersectionObserver) return undefined;
  let frame = 0;
  const track = () => {
    place(note, field);
    frame = view.requestAnimationFrame(track);
  };
  const observer = new view.IntersectionObserver((entries) => {
    const inSight = entries.at(-1)!.isIntersecting;
    view.cancelAnimationFrame(frame);
    note.style.opacity = inSight ? '' : '0';
    if (inSight) track();
    else if (!field.isConnected) note.remove();
  });
  observer.observe(field);
  place(note, field);
  return () => (observer.disconnect(), view.cancelAnimationFrame(frame));
}

/** The live region of a field that has no message element. A `visible` one is a note beside the field. */
export class Note {
  readonly #region: HTMLElement;
  readonly #unfollow: (() => void) | undefined;
  #settling: ReturnType<typeof setTimeout> | undefined;
  #text: string;

  constructor(
    field: Element,
    text: string,
    readonly visible: boolean,
  ) {
    const document = field.ownerDocument;
    const region = (this.#region = document.createElement('div'));
    region.setAttribute('role', 'status');
    region.setAttribute('aria-live', 'polite');
    region.style.cssText = visible ? VISIBLE : HIDDEN;
    // Everything outside an open modal dialog is inert, and a note goes when its dialog or popover closes.
    (renderedIn(field, 'dialog,[popover]') ?? document.body)?.append(region);
    this.#text = text;
    this.#settling = setTimeout(() => ((this.#settling = undefined), this.say(this.#text)), SETTLE);
    if (!visible) return;
    region.setAttribute('data-fieldwright-note', '');
    region.dir = 'auto';
    region.textContent = text;
    // In the top layer, nothing covers or clips it.
    if (region.isConnected && region.showPopover) {
      region.popover = 'manual';
      region.showPopover();
    }
    this.#unfollow = follow(region, field);
  }

  say(text: string): void {
    this.#text = text;
    if (this.visible || !this.#settling) this.#region.textContent = text;
  }

  remove(): void {
    clearTimeout(this.#settling);
    this.#unfollow?.();
    this.#region.remove();
  }
}
