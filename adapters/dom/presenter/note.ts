import { Subscription } from 'rxjs';
import { fromEvents } from '../page/sources.js';
import { perPage } from '../page/tree.js';
import { onCopy } from './copies.js';
import { float, homeFor, placeBeside } from './placement.js';

/** The look is inline, which needs no style sheet and suits any content security policy. Each part is a custom property. */
export const LOOK = `box-sizing:border-box;width:max-content;margin:0;overflow-wrap:anywhere;pointer-events:none;
max-width:min(var(--fieldwright-note-max-width,24em),100vw - 24px);
padding:var(--fieldwright-note-padding,.5em .75em);
border:var(--fieldwright-note-border,1px solid #b7791f);
border-radius:var(--fieldwright-note-radius,6px);
box-shadow:var(--fieldwright-note-shadow,0 2px 8px #0002);
font:var(--fieldwright-note-font,13px/1.35 system-ui,sans-serif);
color:var(--fieldwright-note-color,CanvasText);
background:var(--fieldwright-note-background,color-mix(in srgb,#f5a623 12%,Canvas));`;

export const FLOATING = 'position:fixed;z-index:2147483647;';

/** In milliseconds. */
export const readingTime = (text: string): number => Math.min(4000 + 50 * text.length, 9000);

export function createRegion(document: Document, style: string, text = ''): HTMLElement {
  const region = Object.assign(document.createElement('div'), { dir: 'auto', textContent: text });
  region.setAttribute('data-fieldwright-region', '');
  region.style.cssText = style;
  return region;
}

/** The one bubble of a page. The first of its `notes` has it, and the others are lines in it. */
const bubbleOf = perPage('bubble', () => ({ notes: [] as Note[], isNew: false, shown: Subscription.EMPTY }));

function fillBubble(document: Document, notes: Note[]): void {
  const bubble = bubbleOf(document);
  bubble.shown.unsubscribe();
  bubble.notes = notes;
  if (!notes[0]) return;
  const { region, input, text } = notes[0];
  for (const { named } of notes.slice(1))
    region.appendChild(createRegion(document, 'margin-top:.4em', named())).ariaHidden = 'true';
  region.toggleAttribute('data-fieldwright-note', true);
  region.style.cssText = `${LOOK + FLOATING}display:block;inset:0 auto auto 0;position-anchor:auto;top:anchor(top,0px);left:anchor(left,0px)`;
  float(region, input);
  placeBeside(region, input);
  const timer = setTimeout(() => fillBubble(document, []), readingTime(text) * notes.length);
  // It must not cover the control that the user goes on to.
  bubble.shown = fromEvents(document, ['focusin']).subscribe(() => placeBeside(region, input));
  bubble.shown.add(() => {
    clearTimeout(timer);
    region.toggleAttribute('data-fieldwright-note', false);
    Object.assign(region, { popover: null, textContent: text }).style.cssText = 'display:none';
  });
}

/** The message of an input that has no message element. Out of sight, it is still the input's description. */
export class Note {
  readonly region: HTMLElement;
  hasGivenWay = false;

  /** `named` gives the text with the input's name. `onGiveWay` is called when the page shows the same sentence. */
  constructor(
    readonly input: HTMLElement,
    readonly text: string,
    readonly named: () => string,
    readonly onGiveWay: () => void,
  ) {
    this.region = createRegion(input.ownerDocument, 'display:none', text);
  }

  /** To be seen, it takes the bubble over. What has come in the same instant, as at a stop, stays in that as a line. */
  add(isSeen: boolean): void {
    const document = this.input.ownerDocument;
    const bubble = bubbleOf(document);
    if (!this.region.isConnected) homeFor(this.input)?.append(this.region);
    onCopy(document, this.text, () => ((this.hasGivenWay = true), this.remove(), this.onGiveWay()));
    if (!isSeen) return;
    fillBubble(document, [this, ...bubble.notes.filter((note) => bubble.isNew && note !== this)]);
    bubble.isNew = true;
    setTimeout(() => (bubble.isNew = false));
  }

  remove(): void {
    const { notes } = bubbleOf(this.input.ownerDocument);
    const others = notes.filter((note) => note !== this);
    if (others.length < notes.length) fillBubble(this.input.ownerDocument, others);
    this.region.remove();
  }
}
