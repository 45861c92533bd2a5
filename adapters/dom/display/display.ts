import type { FieldView, FieldEvent } from '../../../machines/field-context.js';
import type { Refusal } from '../../../src/field/notice.js';
import type { Binding } from '../page/binding.js';
import { writeAttribute } from '../page/tree.js';
import { plainText } from './constraints.js';
import { Presenter } from '../presenter/presenter.js';
import { Overrides } from './overrides.js';
import { emit, newsOf, tellPage } from './page-events.js';
import { settledAttributes, appearanceOf, type Markup } from './appearance.js';

const REFUSED_FOR = 400;

/** Writes the differences between a field's appearance and its element. */
export class Display {
  readonly attributes: Overrides;
  markup: Markup = {};
  /** The hidden input of the `name` option. */
  mirror: HTMLInputElement | undefined;
  #mirrored = '';
  readonly presenter: Presenter;
  #drawn: FieldView | undefined;
  #validity = '';
  #refusalTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly binding: Binding) {
    this.attributes = new Overrides(binding.element, binding);
    this.presenter = new Presenter(binding, (id) => this.#describe(id));
  }

  /** Takes what the page and the options now say, and draws the field. */
  applyOptions(): void {
    const { options, runner, host } = this.binding;
    this.attributes.repair();
    this.presenter.use(options.message ?? undefined);
    this.attributes.setAll(settledAttributes(runner.view.settings, this.markup));
    this.#updateMirror((host.sendsPlain && this.attributes.theirs('name')) || options.name);
    this.draw();
  }

  #updateMirror(name: string | undefined): void {
    const { element } = this.binding;
    // The form would get two entries of one name.
    this.attributes.set('name', name && this.attributes.theirs('name') === name ? '' : null);
    if (!name) return void (this.mirror = void this.mirror?.remove());
    // A morph may have made another input of it.
    if (this.mirror && (this.mirror.type !== 'hidden' || this.mirror.name !== this.#mirrored))
      this.mirror = undefined;
    this.#mirrored = name;
    const mirror = (this.mirror ??= Object.assign(element.ownerDocument.createElement('input'), {
      type: 'hidden',
    }));
    this.attributes.watch();
    writeAttribute(mirror, 'name', name);
    for (const shared of ['form', 'disabled']) writeAttribute(mirror, shared, element.getAttribute(shared));
    if (!element.parentNode) mirror.remove();
    else if (element.nextSibling !== mirror) element.after(mirror);
  }

  draw(event?: FieldEvent): void {
    const { element, runner, box, host, editPhase } = this.binding;
    if (editPhase !== 'still') return;
    const { view, state } = runner;
    const before = this.#drawn ?? view;
    const { run } = view;
    const isSearch = run?.refused && this.binding.findsSuggestion?.();
    const told = isSearch ? { ...view, shownRefusal: null, run: { ...run, mayBecomeValid: true } } : view;
    const shown = appearanceOf(state, told, this.markup);
    const news = newsOf(before, view, event);
    const { taken } = box;
    this.#drawn = view;

    // The application may select what the field last knew to be selected, after the browser has moved on.
    if (event?.type === 'select' || event?.type === 'redraw') box.takeSelection();
    const wrote = box.write(shown.text, shown.selection, !!taken || news.edited || news.committed);
    if (view.settings !== before.settings)
      this.attributes.setAll(settledAttributes(view.settings, this.markup));
    this.attributes.setAll(shown.attributes);
    this.#writeValidity(shown.validity, !event);
    if (this.mirror) writeAttribute(this.mirror, 'value', plainText(view));
    this.presenter.present(shown.message, shown.isNotice, event, wrote);
    host.drawn?.();

    if (view.lastRefusal !== before.lastRefusal) this.#flag(view.lastRefusal!);
    tellPage(element, news, taken, wrote);
  }

  #describe(own: string | undefined): void {
    const hosts = this.binding.host.describedBy?.();
    this.attributes.set('aria-describedby', hosts && own ? `${hosts} ${own}` : hosts || own || null);
  }

  /** An element has one custom validity. If the page has set it, the page's stands, and is the page's to clear. */
  #writeValidity(validity: string, recheck: boolean): void {
    const { element } = this.binding;
    if (validity === this.#validity && !(recheck && validity)) return;
    // A disabled or read-only element does not give its message.
    const isOurs = element.willValidate ? element.validationMessage === this.#validity : !!this.#validity;
    if (isOurs || !element.validity.customError) element.setCustomValidity(validity);
    this.#validity = validity;
  }

  #flag(refusal: Refusal): void {
    clearTimeout(this.#refusalTimer);
    this.attributes.set('data-refused', refusal.reason);
    this.#refusalTimer = setTimeout(() => this.attributes.set('data-refused', null), REFUSED_FOR);
    emit(this.binding.element, 'fieldwright:refused', refusal);
  }

  /** Leaves the element as the page had it, but for its text. */
  clear(): void {
    clearTimeout(this.#refusalTimer);
    this.#writeValidity('', false);
    this.presenter.clear();
    this.presenter.use(undefined);
    this.attributes.restore();
    this.mirror?.remove();
  }
}
