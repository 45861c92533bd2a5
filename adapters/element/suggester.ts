import type { Subscription } from 'rxjs';
import { adoptValue, type Settings } from '../../src/field/settings.js';
import type { Binding } from '../dom/page/binding.js';
import { fromMutations } from '../dom/page/sources.js';
import { ComboBox, type Source } from '../dom/suggestions/combo-box.js';
import { itemsOf, type ListItem } from '../dom/suggestions/items.js';
import { readValue } from './attributes.js';

export const SUGGESTION_ATTRIBUTES = ['list', 'unfiltered'];

const OPTION_CHANGES = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['value', 'label', 'disabled'],
};

/** Finds an element's suggestions, and keeps it a combo box for as long as it has a source of them. */
export class Suggester implements Source {
  /** The `suggestions` property. */
  given: readonly unknown[] | null = null;
  #binding: Binding | undefined;
  #watching: Subscription | undefined;
  #combo: ComboBox | undefined;
  #listChanges: Subscription | undefined;

  constructor(
    readonly host: HTMLElement,
    readonly message: HTMLElement,
  ) {}

  get filtered(): boolean {
    return !this.host.hasAttribute('unfiltered');
  }

  get #datalist(): Element | null | undefined {
    const id = this.host.getAttribute('list');
    return id ? (this.host.getRootNode() as Partial<Document>).getElementById?.(id) : null;
  }

  get #isWanted(): boolean {
    const { host } = this;
    const isList = host.getAttribute('format')?.toLowerCase() === 'list';
    return !!this.given || isList || host.hasAttribute('list') || !!host.querySelector('option');
  }

  items(settings: Settings<unknown>): readonly ListItem[] {
    const { format } = settings;
    const read = (value: unknown) => ({
      value: typeof value === 'string' ? readValue(format, value) : adoptValue(format, value, 'suggestions'),
    });
    if (this.given) return itemsOf(this.given, read, settings);

    // A datalist may come later in the markup, or be replaced, so it is looked for each time that it is needed.
    const datalist = this.#datalist;
    this.#listChanges?.unsubscribe();
    if (datalist)
      this.#listChanges = fromMutations(this.host, [datalist], OPTION_CHANGES).subscribe(() =>
        this.#update(),
      );
    const options = [...(datalist ?? this.host).querySelectorAll('option')];
    if (!datalist && !options.length)
      return itemsOf(format.suggestions?.() ?? [], (value) => ({ value }), settings);
    return itemsOf(
      options.filter((option) => !option.matches(':disabled')),
      ({ value, label }) => ({ ...read(value), label: label === value ? undefined : label }),
      settings,
    );
  }

  /** Serves the input's present binding, if it has one, and takes note of the element's attributes. */
  follow(binding: Binding | undefined): void {
    if (binding !== this.#binding) {
      this.#watching?.unsubscribe();
      this.#stop();
      this.#binding = binding;
      this.#watching =
        binding && fromMutations(this.host, [this.host], OPTION_CHANGES).subscribe(() => this.#update());
    }
    this.#update();
  }

  #update(): void {
    if (!this.#binding || !this.#isWanted) this.#stop();
    else if (this.#combo) this.#combo.update();
    else this.#combo = new ComboBox(this.#binding, this.host, this.message, this);
  }

  #stop(): void {
    this.#listChanges?.unsubscribe();
    this.#combo = void this.#combo?.detach();
  }
}
