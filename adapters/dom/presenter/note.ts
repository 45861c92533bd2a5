import { isHidden, renderedIn } from '../page/tree.js';
import { OFF_SCREEN } from './announcer.js';
import { boardOf, type Pinned } from '../view/board.js';

/** The look is inline, which needs no style sheet and suits any content security policy. Each part is a custom property. */
const VISIBLE = `position:fixed;inset:0 auto auto 0;z-index:2147483647;box-sizing:border-box;display:flex;gap:.6em;
align-items:start;width:max-content;margin:0;overflow:visible;overflow-wrap:anywhere;pointer-events:none;
max-width:min(var(--fieldwright-note-max-width,24em),100vw - 8px);
padding:var(--fieldwright-note-padding,.5em .75em);
border:var(--fieldwright-note-border,1px solid #b7791f);
border-radius:var(--fieldwright-note-radius,6px);
box-shadow:var(--fieldwright-note-shadow,0 2px 8px #0002);
font:var(--fieldwright-note-font,13px/1.35 system-ui,sans-serif);
color:var(--fieldwright-note-color,CanvasText);
background:var(--fieldwright-note-background,color-mix(in srgb,#f5a623 12%,Canvas))`;

const BUTTON =
  'flex:none;width:24px;height:24px;margin:-3px -6px -3px 0;padding:0;border:0;background:none;color:inherit;' +
  'font:inherit;cursor:pointer;pointer-events:auto';

/** Everything outside an open modal dialog is inert. */
function homeFor(near: Element): Element | null {
  const layer = renderedIn(near, 'dialog,[popover]');
  return layer && !isHidden(layer) ? layer : near.ownerDocument.body;
}

function dismissButton(document: Document, name: string, dismiss: () => void): HTMLElement {
  const button = Object.assign(document.createElement('button'), { type: 'button', textContent: '✕' });
  button.setAttribute('aria-label', name);
  button.setAttribute('data-fieldwright-exempt', '');
  button.style.cssText = BUTTON;
  // The field that the person is in keeps its focus, and so its draft.
  button.addEventListener('mousedown', (event) => event.preventDefault());
  button.addEventListener('click', dismiss);
  return button;
}

/** A message with no element of the page's to be in. A `visible` one stands beside its field, or in a corner of the window. */
export class Note implements Pinned {
  readonly region: HTMLElement;
  #isShown = false;

  private constructor(
    near: Element,
    readonly text: string,
    /** The sentence that the page may be showing already. */
    readonly message: string,
    readonly visible: boolean,
    readonly field?: WeakRef<Element>,
    readonly button?: HTMLElement,
  ) {
    const region = (this.region = near.ownerDocument.createElement('div'));
    region.setAttribute('role', 'status');
    // An announcer says it.
    region.setAttribute('aria-live', 'off');
    region.setAttribute('data-fieldwright-region', '');
    region.dir = 'auto';
    region.style.cssText = OFF_SCREEN;
    region.textContent = text;
    homeFor(near)?.append(region);
    if (visible) boardOf(near.ownerDocument).add(this);
  }

  /** The message of a field that has no message element. */
  static of(field: Element, text: string, visible: boolean): Note {
    return new Note(field, text, text, visible, new WeakRef(field));
  }

  /** The message of a field whose input cannot be seen. `near` is what is left of the page around that input. */
  static docked(
    near: Element,
    words: Record<'note' | 'message' | 'dismiss', string>,
    dismiss: () => void,
  ): Note {
    const button = dismissButton(near.ownerDocument, words.dismiss, dismiss);
    return new Note(near, words.note, words.message, true, undefined, button);
  }

  /** Makes it a note for the eye, or for a screen reader alone. */
  show(isShown: boolean): void {
    const { region, button } = this;
    // A note in a corner outlasts the dialog that it was in.
    const home = region.parentElement;
    const isStranded =
      !this.field && home?.matches('dialog,[popover]') && (!home.isConnected || isHidden(home));
    if (isStranded) region.ownerDocument.body.append(region);
    else if (isShown === this.#isShown) return;
    this.#isShown = isShown;
    region.style.cssText = isShown ? VISIBLE : OFF_SCREEN;
    region.toggleAttribute('data-fieldwright-note', isShown);
    if (button && isShown) region.append(button);
    else button?.remove();
    // In the top layer, nothing covers or clips it.
    if (!region.isConnected || !region.showPopover) return;
    region.popover = isShown ? 'manual' : null;
    if (isShown) region.showPopover();
  }

  remove(): void {
    if (this.visible) boardOf(this.region.ownerDocument).delete(this);
    this.region.remove();
  }
}
