import { Subscription } from 'rxjs';
import { BUTTON, closestIn } from '../page/person.js';
import { fromEvents } from '../page/sources.js';
import { DIALOG, perPage } from '../page/tree.js';
import { homeFor } from './placement.js';

/** A live region is only heard if it was there before its text. Chromium tells a screen reader of changes every 150 ms. */
const SETTLE = 200;

/** Milliseconds for a character at a fast rate of speech. A key that comes sooner than the end has cut the speech off. */
const PACE = 25;

/** How long the keys have to rest before a sentence that they cut off is said again. */
const PAUSE = 1000;

/** Orca drops a text that is the same as the last, from whichever region. So each ends in another kind of space. */
const spacesOf = perPage('spaces', () => ['\u00a0', '\u2009']);

const maySubmit = (event: KeyboardEvent): boolean =>
  event.key === 'Enter' ||
  event.ctrlKey ||
  event.metaKey ||
  (event.key === ' ' && !!closestIn(event, BUTTON));

/**
 * Gives the sentence when its moment has come, since focus may have moved by then. `''` is silence. A key may have submitted
 * the form meanwhile, and then "Nothing was sent" could be untrue.
 */
export type Sentence = (mayHaveSubmitted: boolean) => string;

/** A live region that says one thing at a time, for one field. */
export class Announcer {
  #host: HTMLElement | undefined;
  #region: HTMLElement | undefined;
  #current: Subscription | undefined;

  /** Says a sentence in place of any that is waiting. One that is `important` is said again, once, if keys cut it off. */
  announce(near: Element, sentence: Sentence, important: boolean): void {
    this.#current?.unsubscribe();
    const region = this.#regionNear(near);
    let timer: ReturnType<typeof setTimeout> | undefined;
    let [tries, endsAt, mayHaveSubmitted] = [important ? 2 : 1, Infinity, false];
    const current = (this.#current = new Subscription(() => clearTimeout(timer)));
    const speak = () => {
      const text = sentence(mayHaveSubmitted);
      region.textContent = text && text + spacesOf(near.ownerDocument).reverse()[0]!;
      endsAt = Date.now() + text.length * PACE;
      if (!--tries) current.unsubscribe();
    };
    timer = setTimeout(speak, SETTLE);
    if (!important) return;
    current.add(
      fromEvents<KeyboardEvent>(near.ownerDocument, ['keydown']).subscribe((event) => {
        if (Date.now() > endsAt) return current.unsubscribe();
        // Control by itself is how a user asks for silence.
        if (/^(Control|Shift|Alt|Meta)$/.test(event.key)) return;
        mayHaveSubmitted ||= maySubmit(event);
        clearTimeout(timer);
        [timer, endsAt] = [setTimeout(speak, PAUSE), Infinity];
      }),
    );
  }

  /** All that is outside a modal dialog is inert, or is hidden from screen readers by the dialog's script. */
  #regionNear(near: Element): HTMLElement {
    const home = homeFor(near, DIALOG);
    if (this.#host?.parentNode === home && !this.#host.matches('[aria-hidden],[inert]')) return this.#region!;
    this.#host?.remove();
    const host = near.ownerDocument.createElement('div');
    const region = host.cloneNode() as HTMLElement;
    host.style.cssText = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
    host.setAttribute('data-fieldwright-announcer', '');
    region.setAttribute('aria-live', 'polite');
    region.setAttribute('aria-atomic', 'true');
    // A page's own search for a message, as in its tests, finds it once.
    host.attachShadow({ mode: 'open' }).append(region);
    home?.append(host);
    [this.#host, this.#region] = [host, region];
    return region;
  }

  /** Drops what is waiting and what has been said. The region stays, since adding it at a key costs a layout. */
  cancel(): void {
    this.#current?.unsubscribe();
    if (this.#region?.firstChild) this.#region.textContent = '';
  }

  /** Also takes the region out of the page. */
  silence(): void {
    this.#current?.unsubscribe();
    this.#host?.remove();
    this.#current = this.#host = this.#region = undefined;
  }
}
