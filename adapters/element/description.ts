import type { Subscription } from 'rxjs';
import type { Settings } from '../../src/field/settings.js';
import { ELEMENT } from '../../src/messages/english/element.js';
import { phrase } from '../../src/messages/phrase.js';
import { word } from '../../src/messages/say.js';
import { referredBy, textOf } from '../dom/page/label.js';
import { fromMutations } from '../dom/page/sources.js';
import { shapeOf } from './guide.js';

export const DESCRIBING_ATTRIBUTES = ['aria-describedby', 'aria-description', 'title'];

/**
 * The element's own description and the shape that its guide draws, as a hidden text beside its input. ARIA references do
 * not cross a shadow boundary, so the text is a copy, and follows what it was copied from.
 */
export class Description {
  #copy: HTMLElement | undefined;
  #following: Subscription | undefined;

  constructor(
    readonly host: HTMLElement,
    readonly changed: () => void,
  ) {}

  get id(): string {
    return this.#copy?.isConnected ? this.#copy.id : '';
  }

  /** `parent` is in the same tree as the input. */
  update(parent: ParentNode, settings: Settings<unknown> | undefined): void {
    const { host } = this;
    const sources = referredBy(host, 'aria-describedby') ?? [];
    const own =
      sources.map((source) => textOf(source).trim()).join(' ') ||
      (host.getAttribute('aria-description') ?? host.title);
    const shape = settings && host.hasAttribute('guide') && shapeOf(settings);
    const text = `${own} ${shape ? word(phrase(ELEMENT, 'element.shape', { shape }), settings) : ''}`.trim();

    this.stop();
    if (sources.length && host.isConnected)
      this.#following = fromMutations(host, sources, {
        subtree: true,
        childList: true,
        characterData: true,
      }).subscribe(this.changed);
    if (!text) return void (this.#copy = void this.#copy?.remove());
    const copy = (this.#copy ??= Object.assign(host.ownerDocument.createElement('span'), {
      id: `fieldwright-description-${Math.random().toString(36).slice(2)}`,
      hidden: true,
    }));
    if (copy.textContent !== text) copy.textContent = text;
    if (copy.parentNode !== parent) parent.append(copy);
  }

  stop(): void {
    this.#following?.unsubscribe();
  }
}
