import { Subscription } from 'rxjs';
import { createActor } from 'xstate';
import { suggestionsMachine, type SuggestionsEvent } from '../../../machines/suggestions.js';
import type { Settings } from '../../../src/field/settings.js';
import type { Binding } from '../page/binding.js';
import { isLocked, writeAttribute } from '../page/tree.js';
import { createListbox, drawOptions, reveal } from './listbox.js';
import { narrow, type ListItem } from './items.js';
import { showing } from './placement.js';
import { comboEvents, type Combo, type ComboEvent } from './streams.js';
import { inputAttributes, listViewOf, NO_LIST, spellingsOf } from './view.js';

/** Where a combo box gets its suggestions. It asks only while its list is open. */
export interface Source {
  items(settings: Settings<unknown>): readonly ListItem[];
  /** `false` if the application has chosen them for the entry already. */
  readonly filtered: boolean;
}

const isForList = (event: ComboEvent): event is SuggestionsEvent => event.type.startsWith('suggestions.');

/** Makes an ARIA combobox of an attached input in the shadow tree of `host`. Its list goes after `message`. */
export class ComboBox implements Combo {
  readonly list: HTMLElement;
  view = NO_LIST;
  readonly #chart = createActor(suggestionsMachine).start();
  readonly #lifetime = new Subscription();
  #shown: Subscription | undefined;
  #spelled: { readonly settings: Settings<unknown>; readonly items: readonly ListItem[] } | undefined;

  constructor(
    readonly binding: Binding,
    readonly host: Element,
    readonly message: Element,
    readonly source: Source,
  ) {
    const { element, runner } = binding;
    message.after((this.list = createListbox(element.ownerDocument)));
    this.#lifetime.add(comboEvents(this).subscribe((event) => this.#send(event)));
    binding.findsSuggestion = () => narrow(this.#items, spellingsOf(runner.view)).length > 0;
    runner.watch(this.#draw);
    this.#draw();
    binding.refresh();
  }

  #send(event: ComboEvent): void {
    if (!isForList(event)) return this.binding.runner.send(event);
    this.#chart.send(event);
    this.#draw();
    reveal(this.list, this.view.active);
  }

  /** Takes note that the suggestions may have changed. */
  update(): void {
    this.#spelled = undefined;
    this.#draw();
  }

  get #items(): readonly ListItem[] {
    const { settings } = this.binding.runner.view;
    if (this.#spelled?.settings !== settings)
      this.#spelled = { settings, items: this.source.items(settings) };
    return this.#spelled.items;
  }

  get #spellings(): string[] {
    const { element, runner, editPhase } = this.binding;
    if (!this.source.filtered) return [''];
    return editPhase === 'composing' ? [element.value] : spellingsOf(runner.view);
  }

  readonly #draw = (): void => {
    if (this.#lifetime.closed) return;
    const { list, view: before } = this;
    const { element, runner } = this.binding;
    const chart = this.#chart.getSnapshot();
    const isShut = chart.matches('closed') || isLocked(element);
    // The page may change its options while nobody is looking.
    if (isShut) this.#spelled = undefined;
    const view = (this.view = isShut
      ? NO_LIST
      : listViewOf(chart, runner.view, this.#items, this.#spellings));
    drawOptions(list, view, before, runner.view.settings.format.direction ?? 'auto');
    writeAttribute(list, 'aria-label', element.getAttribute('aria-label'));
    for (const [name, value] of Object.entries(inputAttributes(view, list.id)))
      writeAttribute(element, name, value);
    // Chromium's own list of earlier entries would take the arrow keys.
    if (!element.hasAttribute('autocomplete')) element.setAttribute('autocomplete', 'off');
    if (!view.items.length) this.#shown = void this.#shown?.unsubscribe();
    else
      this.#shown ??= showing(list, element, this.message).subscribe(() =>
        this.#send({ type: 'suggestions.close' }),
      );
  };

  detach(): void {
    const { element, runner } = this.binding;
    this.#lifetime.unsubscribe();
    this.#shown?.unsubscribe();
    this.#chart.stop();
    runner.unwatch(this.#draw);
    this.list.remove();
    this.binding.findsSuggestion = undefined;
    writeAttribute(element, 'autocomplete', this.host.getAttribute('autocomplete'));
    for (const name in inputAttributes(NO_LIST, '')) element.removeAttribute(name);
    this.binding.refresh();
  }
}
