import { referredBy } from '../page/label.js';
import { Copies } from '../presenter/copies.js';
import { placeBeside, placeInCorner, type Box } from '../presenter/placement.js';

/** A note, as its page's board arranges it. */
export interface Pinned {
  readonly region: HTMLElement;
  readonly message: string;
  /** The input that it stands beside. With none, it stands in a corner. */
  readonly field?: WeakRef<Element> | undefined;
  show(isShown: boolean): void;
  remove(): void;
}

/** The element that has focus, inside any open shadow roots. */
function focusedIn(root: DocumentOrShadowRoot): Element | null {
  const { activeElement } = root;
  return (activeElement?.shadowRoot && focusedIn(activeElement.shadowRoot)) || activeElement;
}

/** What describes the page's invalid controls, which is where it shows their errors. */
const errorsIn = (document: Document): Element[] =>
  [...document.querySelectorAll('[aria-invalid=true][aria-describedby]')]
    .flatMap((control) => referredBy(control, 'aria-describedby')!)
    .filter((error) => !error.hasAttribute('data-fieldwright-region'));

/** All the notes of a page. They are placed together, so that none covers another, an error or the element that has focus. */
class Board {
  readonly #notes = new Set<Pinned>();
  readonly #copies: Copies;
  readonly #sight: IntersectionObserver | undefined;
  readonly #outOfSight = new WeakSet<Element>();
  #frame = 0;

  constructor(readonly document: Document) {
    const view = document.defaultView;
    this.#copies = new Copies(document, () => this.#arrange());
    this.#sight =
      view?.IntersectionObserver &&
      new view.IntersectionObserver((entries) => {
        for (const { target, isIntersecting } of entries)
          this.#outOfSight[isIntersecting ? 'delete' : 'add'](target);
        this.#arrange();
      });
  }

  add(note: Pinned): void {
    const field = note.field?.deref();
    if (field) this.#outOfSight.delete(field);
    if (field) this.#sight?.observe(field);
    this.#notes.add(note);
    this.#copies.start();
    this.#arrange();
  }

  delete(note: Pinned): void {
    const field = note.field?.deref();
    if (field) this.#sight?.unobserve(field);
    this.#notes.delete(note);
    if (!this.#notes.size) this.#copies.stop();
  }

  /** No event tells of every move, so this looks at each frame for as long as a note is in sight. */
  #arrange(): void {
    const view = this.document.defaultView;
    const focused = focusedIn(this.document);
    const isControl = focused?.matches('input,textarea,select,button,a,[contenteditable]');
    const kept = isControl && !focused!.closest('[data-fieldwright-note]') ? [focused!] : [];
    const taken: Box[] = [...kept, ...errorsIn(this.document)].map((each) => each.getBoundingClientRect());
    let isFollowing = false;
    // Notes beside their fields have less choice, and the newest matters most.
    for (const note of [...this.#notes].reverse().sort((a, b) => +!a.field - +!b.field)) {
      const { region, message } = note;
      const field = note.field?.deref();
      const isRepeat = this.#copies.isOnShow(message);
      note.show(!isRepeat);
      if (!region.isConnected || (note.field && !field?.isConnected)) note.remove();
      if (!this.#notes.has(note) || !this.#sight) continue;
      const isInSight = !field || !this.#outOfSight.has(field);
      isFollowing ||= isInSight;
      if (isRepeat) continue;
      const box = isInSight && (field ? placeBeside(region, field, taken) : placeInCorner(region, taken));
      region.style.opacity = box ? '' : '0';
      region.inert = !box;
      if (box) taken.push(box);
    }
    view?.cancelAnimationFrame?.(this.#frame);
    if (isFollowing) this.#frame = view!.requestAnimationFrame(() => this.#arrange());
  }
}

const boards = new WeakMap<Document, Board>();

export function boardOf(document: Document): Board {
  if (!boards.has(document)) boards.set(document, new Board(document));
  return boards.get(document)!;
}
