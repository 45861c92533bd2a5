import type { Subscription } from 'rxjs';
import { conflictOf } from '../../machines/field-context.js';
import { dueAdjustment, dueWarning } from '../../src/field/message.js';
import { connect, type Connection } from '../dom/attach.js';
import { bindings } from '../dom/page/binding.js';
import { sentText } from '../dom/forms/form-data.js';
import { attachSpinner } from '../dom/spinner.js';
import { checkSuggestions } from '../dom/suggestions/items.js';
import { writeAttribute } from '../dom/page/tree.js';
import { plainText } from '../dom/display/constraints.js';
import { emit } from '../dom/display/page-events.js';
import { runnerOf, type Field } from '../field/field.js';
import { FIELD_ATTRIBUTES } from './attributes.js';
import { ChildInput, childInputOf, watchChildren } from './child-input.js';
import { CodeBoxes } from './code-boxes.js';
import { DESCRIBING_ATTRIBUTES, Description } from './description.js';
import { drawGuide, guideFor } from './guide.js';
import { enters, submitImplicitly } from './implicit-submit.js';
import { internalsFor, reflectStates, reflectValidity } from './internals.js';
import { Model } from './model.js';
import { nameButtons, nameInput, NAMING_ATTRIBUTES } from './naming.js';
import { restoring, stateOf } from './saved-state.js';
import { offerPlainValue, teachJquery } from './serializers.js';
import { Suggester, SUGGESTION_ATTRIBUTES } from './suggester.js';
import { adoptStyle, buildParts } from './template.js';

/** Attributes that mean the same on the inner input. */
const PASSED_ON = [
  'placeholder',
  'readonly',
  'autocomplete',
  'enterkeyhint',
  'inputmode',
  'maxlength',
  'minlength',
];

/** Vue's `v-model` marks its element so. It writes `''` at each render while its model is `null`, typing or not. */
const hasVueModel = (element: object): boolean =>
  Object.getOwnPropertySymbols(element).some(({ description }) => description === '_assign');

// A server imports this module too, and has no HTMLElement.
const Base =
  (globalThis.HTMLElement as typeof HTMLElement | undefined) ?? (Object as unknown as typeof HTMLElement);

/** `<fieldwright-input>`: a field as a form control, configured by attributes. Importing the entry defines it. */
export class FieldElement extends Base {
  static readonly formAssociated = true;
  static readonly observedAttributes = [
    ...FIELD_ATTRIBUTES,
    ...PASSED_ON,
    ...NAMING_ATTRIBUTES,
    ...DESCRIBING_ATTRIBUTES,
    ...SUGGESTION_ATTRIBUTES,
    ...['value', 'spinner', 'guide', 'parts', 'select-on-focus', 'lang', 'name', 'disabled'],
  ];

  readonly #root = this.attachShadow({ mode: 'open', delegatesFocus: true });
  readonly #parts = buildParts(this.#root);
  readonly #internals = internalsFor(this, () => this.#input);
  readonly #model = new Model(this, this.#parts.input, () => this.#disconnect());
  readonly #suggester = new Suggester(this, this.#parts.message);
  readonly #description = new Description(this, () => this.#name());
  readonly #boxes = new CodeBoxes(this.#parts.code, () => this.#input);
  #child: ChildInput | undefined;
  #children: Subscription | undefined;
  #connection: Connection | undefined;
  #detachSpinner: (() => void) | undefined;
  #customError = '';
  #restored: unknown;
  /** The latest commit that an `input` event has followed. */
  #announced: unknown;

  constructor() {
    super();
    // A child input's events pass through the shadow root too, on their way from its slot.
    const listen = (type: string, listener: () => void) =>
      this.#root.addEventListener(
        type,
        ({ target }) => target === this.#input && listener(),
        type === 'focus',
      );
    listen('input', () => this.#onInput());
    listen('change', () => this.#onChange());
    listen('focus', () => this.#name());
    this.addEventListener('invalid', (event) => bindings.get(this.#input)?.hear(event));
    // A label's click comes to the element, which passes focus on only to what is in its shadow root.
    this.addEventListener('click', (event) => event.composedPath()[0] === this && this.#child?.input.focus());
    enters(this.#parts.input).subscribe(() => this.form?.isConnected && submitImplicitly(this.form, this));
  }

  get #input(): HTMLInputElement {
    return this.#child?.input ?? this.#parts.input;
  }

  /**
   * The field inside, for all that attributes cannot say, as in `field.configure({ format })`. It is `null`
   * while an attribute is wrong.
   */
  get field(): Field<unknown> | null {
    this.#update(true);
    return this.#model.field;
  }

  /** The committed value, of the format's type. It can also be set from a string as in the `value` attribute. */
  get value(): unknown {
    const { field } = this;
    return field ? field.getSnapshot().value : this.#input.value;
  }
  set value(value: unknown) {
    this.#update(false);
    if (value === '' && hasVueModel(this) && this.value === null) return;
    this.#model.check(value);
    this.#model.give({ value, how: 'replaces' });
    this.#changed();
  }

  /** The valid draft's value, or else the committed one. Read it at `input`, for a total that follows typing. */
  get liveValue(): unknown {
    return this.field ? this.field.getSnapshot().liveValue : this.value;
  }

  /** The values to suggest, or strings as in the `value` attribute. With `null`, the markup gives them. */
  get suggestions(): readonly unknown[] | null {
    return this.#suggester.given;
  }
  set suggestions(values: readonly unknown[] | null | undefined) {
    checkSuggestions(values);
    this.#suggester.given = values ?? null;
    this.#suggester.follow(bindings.get(this.#parts.input));
  }

  /** Reflects the `name` attribute. */
  get name(): string {
    // jQuery asks for the name just before the value, and may have been loaded after the element.
    teachJquery(this);
    return this.getAttribute('name') ?? '';
  }
  set name(name: string) {
    this.setAttribute('name', name);
  }
  /** Reflects the `disabled` attribute. */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }
  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', !!disabled);
  }
  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }
  /** Its `<label>` elements. */
  get labels(): NodeList {
    return this.#internals.labels;
  }
  /** As on an input. */
  get validity(): ValidityState {
    return this.#current.validity;
  }
  /** As on an input. */
  get validationMessage(): string {
    return this.#current.validationMessage;
  }
  /** As on an input. */
  get willValidate(): boolean {
    return this.#internals.willValidate;
  }
  /** As on an input. */
  setCustomValidity(message: string): void {
    this.#customError = String(message);
    if (this.#internals.hiddenInput) this.#input.setCustomValidity(message);
    this.#reflect();
  }
  /** As on an input. */
  checkValidity(): boolean {
    return this.#current.checkValidity();
  }
  /** As on an input. */
  reportValidity(): boolean {
    return this.#current.reportValidity();
  }
  /** Focuses the input inside. */
  override focus(options?: FocusOptions): void {
    this.#input.focus(options);
  }

  get #current() {
    this.#update(true);
    return this.#internals;
  }

  connectedCallback(): void {
    adoptStyle(this.#root);
    this.#chooseInput();
    this.#children ??= watchChildren(this, () => this.#onChildren());
    // A property that was set before the element was defined hides its accessor.
    for (const name of ['name', 'disabled', 'value', 'suggestions'] as const) {
      if (!Object.hasOwn(this, name)) continue;
      const given = this[name];
      Reflect.deleteProperty(this, name);
      if (name === 'value') this.#model.give({ value: given, how: 'replaces' });
      else Reflect.set(this, name, given);
    }
    this.#model.update(true);
    this.#connect();
    this.#changed();
    // A label that comes later in the markup has not been parsed yet.
    setTimeout(() => this.#name());
  }

  disconnectedCallback(): void {
    this.#children = void this.#children?.unsubscribe();
    this.#description.stop();
    // One that is connected again by now has been moved in one step, and keeps the entry that is being typed.
    if (this.isConnected && this.#model.field?.getSnapshot().focused) return;
    this.#disconnect();
    this.#reflect();
  }

  attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    if (before === value) return;
    if (PASSED_ON.includes(name) || (name === 'disabled' && this.#internals.hiddenInput))
      writeAttribute(this.#parts.input, name, value);
    else if (name === 'value')
      this.#model.give({ value: value ?? '', how: this.#model.isNew ? 'resets' : 'yields' });
    else if (FIELD_ATTRIBUTES.includes(name)) this.#model.attributesChanged();
    if (!this.#model.isNew) this.#changed();
  }

  formAssociatedCallback(): void {
    bindings.get(this.#input)?.refresh();
  }

  formDisabledCallback(disabled: boolean): void {
    this.#parts.input.disabled = disabled;
  }

  formResetCallback(): void {
    this.#model.give({
      value: this.getAttribute('value') ?? this.#child?.input.defaultValue ?? '',
      how: 'resets',
    });
    this.#update(true);
    this.#model.forgetGiven();
  }

  formStateRestoreCallback(state: unknown, mode?: string): void {
    const { field } = this;
    // A browser restores a child input by itself.
    if (typeof state !== 'string' || !field || this.#child) return;
    if (mode === 'autocomplete') return field.setText(state);
    const runner = runnerOf(field);
    const event = this.#mayRestore && restoring(state, runner.view);
    if (!event) return;
    if (event.type === 'setValue') this.#restored = event.value;
    runner.send(event);
  }

  get #mayRestore(): boolean {
    const autocomplete = this.getAttribute('autocomplete') ?? this.form?.getAttribute('autocomplete');
    return !/^off$|cc-|one-time-code/i.test(autocomplete ?? '');
  }

  /** Tries a change at once, for a script that reads the form next, and settles it when that script has ended. */
  #changed(): void {
    this.#model.update(false);
    this.#connect();
    void Promise.resolve().then(() => {
      if (this.isConnected) this.#update(true);
      this.#model.forgetGiven();
    });
  }

  #update(settled: boolean): void {
    if (this.#model.update(settled)) this.#connect();
  }

  /** Takes up a child input that has come, or its own if that has gone. Says whether that changed anything. */
  #chooseInput(): boolean {
    const input = childInputOf(this);
    if (input === this.#child?.input) return false;
    this.#disconnect();
    this.#child?.release();
    this.#child = input && new ChildInput(this, input);
    const { input: own, slot, message } = this.#parts;
    own.hidden = message.hidden = !(slot.hidden = !input);
    this.#model.input = this.#input;
    return true;
  }

  #onChildren(): void {
    if (this.#chooseInput() || this.#child) this.#connect();
  }

  /** Attaches the field if it is not attached yet, and brings the parts around the input up to date. */
  #connect(): void {
    const { increment, decrement } = this.#parts;
    const [input, child] = [this.#input, this.#child];
    const { field } = this.#model;
    const { hiddenInput } = this.#internals;
    for (const name of [...PASSED_ON, 'disabled', 'form']) child?.lend(name, this.getAttribute(name));
    const options = {
      ...(child ? { message: child.message, name: this.name } : { message: this.#parts.message }),
      selectOnFocus: this.hasAttribute('select-on-focus'),
      // The boxes of a code are its parts.
      parts:
        this.hasAttribute('parts') || !!(field && runnerOf(field).view.settings.format.oneTimeCodeLength),
    };
    if (this.#connection) this.#connection.update(options);
    else if (field && this.isConnected) {
      this.#reflect();
      // A form resets a form-associated element by itself.
      const reset = () => hiddenInput && this.formResetCallback();
      const control = child ? undefined : (hiddenInput ?? this);
      this.#connection = connect(input, field, options, {
        control,
        reset,
        sendsPlain: !!child,
        describedBy: () => this.#description.id,
        drawn: () => this.#reflect(),
      });
    }
    const spins = !!this.#connection && this.hasAttribute('spinner');
    increment.hidden = decrement.hidden = !spins;
    if (spins) this.#detachSpinner ??= attachSpinner(input, { increment, decrement });
    else this.#detachSpinner = void this.#detachSpinner?.();
    this.#name();
    this.#suggester.follow(bindings.get(this.#parts.input));
    this.#reflect();
  }

  #disconnect(): void {
    this.#suggester.follow(undefined);
    this.#connection?.detach();
    this.#connection = this.#detachSpinner = undefined;
  }

  #onInput(): void {
    const { field } = this.#model;
    this.#announced = field && runnerOf(field).view.committed;
    // Nothing is drawn during a composition, nor for a plain input.
    if (bindings.get(this.#input)?.editPhase !== 'still') this.#reflect();
  }

  /** Frameworks read `value` at `input` alone, so a commit that no `input` has followed gets one. */
  #onChange(): void {
    const { field } = this.#model;
    if (field && runnerOf(field).view.committed !== this.#announced) emit(this, 'input');
    // A child input's own event reaches the page.
    if (!this.#child) emit(this, 'change');
  }

  /** Tells the form and the style sheet how the field stands. */
  #reflect(): void {
    const input = this.#input;
    const { field } = this.#model;
    const internals = this.#internals;
    const binding = bindings.get(input);
    const runner = field ? runnerOf(field) : undefined;
    const view = runner?.view;
    const sent = binding ? sentText(binding) : view ? plainText(view) : input.value;
    const state = view && this.#mayRestore && !this.#child ? stateOf(view, this.#restored) : '';
    internals.setFormValue(this.#child ? null : sent, state);
    offerPlainValue(this, this.#child ? undefined : sent);
    reflectValidity(internals, input, view, this.#customError);
    const marks = view
      ? [
          runner.state,
          conflictOf(view) && 'conflict',
          dueAdjustment(view) && 'adjusted',
          dueWarning(view) && 'warning',
        ]
      : [];
    // With nothing to draw around a child input, the element takes no part in the page's layout.
    const digits = view?.settings.format.oneTimeCodeLength;
    this.#boxes.draw(view?.settings.format, !!view?.draft.verbatim);
    const isBare = this.#child && !digits && !this.hasAttribute('spinner') && !this.hasAttribute('guide');
    reflectStates(internals, [...marks, isBare && 'bare'].filter((mark) => !!mark) as string[]);
    const guided = view && binding?.editPhase === 'still' && this.hasAttribute('guide');
    drawGuide(input, this.#parts.guide, guided ? guideFor(view, input.placeholder) : '');
    if (view && this.#detachSpinner) nameButtons(this, this.#parts, view.settings);
  }

  /** Gives the input the element's name and description. */
  #name(): void {
    const [child, labels] = [this.#child, this.labels ?? []];
    if (child) child.name(labels);
    else nameInput(this, this.#parts.input, labels);
    const [binding, before] = [bindings.get(this.#input), this.#description.id];
    this.#description.update(child ? this : this.#root, binding?.runner.view.settings);
    if (this.#description.id !== before) binding?.refresh();
  }
}
