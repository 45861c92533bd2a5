import { Subscription } from 'rxjs';
import { maskGuide } from '../../src/formats/mask/guide.js';
import type { ErrorCode } from '../../src/messages/say.js';
import { attach } from '../dom/attach.js';
import { bindings } from '../dom/binding.js';
import { listen, stopListening } from '../dom/events.js';
import { hosted, plainText } from '../dom/forms.js';
import { insist, isImeKey } from '../dom/keys.js';
import { attachSpinner } from '../dom/spinner.js';
import { createField, runnerOf, type Field } from '../field/field.js';
import { FIELD_ATTRIBUTES, readOptions, readValue } from './attributes.js';
import { adoptStyle, buildParts, drawGuide, type Parts } from './template.js';

/** Attributes that mean the same on the inner input. */
const PASSED_ON = ['placeholder', 'readonly', 'autocomplete', 'enterkeyhint', 'inputmode'];
const NAMING = ['aria-label', 'aria-labelledby', 'increment-label', 'decrement-label'];

const VALIDITY: Partial<Record<ErrorCode, keyof ValidityStateFlags>> = {
  required: 'valueMissing',
  incomplete: 'badInput',
  syntax: 'badInput',
  ambiguous: 'badInput',
  tooLow: 'rangeUnderflow',
  tooHigh: 'rangeOverflow',
  tooLong: 'tooLong',
};

// A server imports this module too, and has no HTMLElement.
const Base =
  (globalThis.HTMLElement as typeof HTMLElement | undefined) ?? (Object as unknown as typeof HTMLElement);

/** A field as a form control, configured by attributes. */
export class FieldElement extends Base {
  static readonly formAssociated = true;
  static readonly observedAttributes = [
    ...FIELD_ATTRIBUTES,
    ...PASSED_ON,
    ...NAMING,
    'value',
    'spinner',
    'guide',
  ];

  readonly #internals = this.attachInternals();
  readonly #root = this.attachShadow({ mode: 'open', delegatesFocus: true });
  readonly #parts: Parts = buildParts(this.#root);
  #field: Field<unknown> | null = null;
  /** The attributes are wrong, and the input is a plain one until they are mended. */
  #plain = false;
  #stale = true;
  #valueIsStale = true;
  #firstValue: unknown = null;
  #customError = '';
  #wiring = new Subscription();

  constructor() {
    super();
    const { input } = this.#parts;
    input.addEventListener('change', () => this.dispatchEvent(new Event('change', { bubbles: true })));
    input.addEventListener('input', () => this.#reflect());
    input.addEventListener('focus', () => this.#name());
    input.addEventListener('keydown', (event) => this.#submitOnEnter(event));
    this.addEventListener('invalid', () => bindings.has(input) && insist(bindings.get(input)!));
  }

  /** The field inside, for all that attributes cannot say. It is `null` while an attribute is wrong. */
  get field(): Field<unknown> | null {
    this.#refresh();
    return this.#plain ? null : this.#field;
  }

  /** The committed value. It can also be set from a string as in the `value` attribute. */
  get value(): unknown {
    const { field } = this;
    return field ? field.getSnapshot().value : this.#parts.input.value;
  }
  set value(value: unknown) {
    const { field } = this;
    if (field)
      field.setValue(
        typeof value === 'string' ? readValue(runnerOf(field).context.settings.format, value) : value,
      );
    else this.#parts.input.value = String(value ?? '');
    this.#reflect();
  }

  get name(): string {
    return this.getAttribute('name') ?? '';
  }
  set name(name: string) {
    this.setAttribute('name', name);
  }
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }
  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', !!disabled);
  }
  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }
  get labels(): NodeList {
    return this.#internals.labels;
  }
  get validity(): ValidityState {
    return this.#current.validity;
  }
  get validationMessage(): string {
    return this.#current.validationMessage;
  }
  get willValidate(): boolean {
    return this.#internals.willValidate;
  }
  setCustomValidity(message: string): void {
    this.#customError = message;
    this.#reflect();
  }
  checkValidity(): boolean {
    return this.#current.checkValidity();
  }
  reportValidity(): boolean {
    return this.#current.reportValidity();
  }

  get #current(): ElementInternals {
    this.#refresh();
    return this.#internals;
  }

  connectedCallback(): void {
    adoptStyle(this.#root);
    this.#refresh();
    this.#wire();
    // A value that was set before the element was defined hides the accessor.
    if (Object.hasOwn(this, 'value')) {
      const { value } = this;
      Reflect.deleteProperty(this, 'value');
      this.value = value;
    }
    // A label that comes later in the markup has not been parsed yet.
    setTimeout(() => this.#name());
  }

  disconnectedCallback(): void {
    this.#wiring.unsubscribe();
  }

  attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    const { input } = this.#parts;
    if (before === value) return;
    if (NAMING.includes(name)) return this.#name();
    if (PASSED_ON.includes(name))
      return value === null ? input.removeAttribute(name) : input.setAttribute(name, value);
    if (name === 'value') this.#valueIsStale = true;
    // Attributes change one at a time, and a new min may be above the old max for a moment.
    this.#stale = true;
    queueMicrotask(() => this.isConnected && this.#refresh());
  }

  formDisabledCallback(disabled: boolean): void {
    this.#parts.input.disabled = disabled;
  }

  formResetCallback(): void {
    this.#valueIsStale = this.#stale = true;
    this.#refresh();
  }

  formStateRestoreCallback(text: string): void {
    if (this.field) this.field.setText(text);
    else this.value = text;
  }

  #refresh(): void {
    if (!this.#stale) return;
    this.#stale = false;
    const wasPlain = this.#plain;
    const old = this.#field;
    try {
      const options = readOptions(this);
      try {
        old?.configure(options);
      } catch {
        // The new format is for another kind of value, so the text is all that can be carried over.
        this.#field = createField<unknown>(options);
        if (old?.getSnapshot().text) this.#field.setText(old.getSnapshot().text);
      }
      this.#field ??= createField<unknown>(options);
      this.#plain = false;
    } catch (error) {
      console.error((error as Error).message);
      this.#plain = true;
    }
    if (this.#valueIsStale) this.#takeValueAttribute();
    const spins = this.hasAttribute('spinner') && !this.#plain;
    if (old !== this.#field || wasPlain !== this.#plain || spins === this.#parts.increment.hidden)
      this.#wire();
    this.#reflect();
  }

  #takeValueAttribute(): void {
    const written = this.getAttribute('value') ?? '';
    const field = this.#field;
    this.#valueIsStale = false;
    if (this.#plain || !field) return void (this.#parts.input.value = written);
    try {
      this.#firstValue = readValue(runnerOf(field).context.settings.format, written);
      field.setValue(this.#firstValue);
    } catch (error) {
      console.error(`<${this.localName}> cannot use value="${written}". ${(error as Error).message}`);
      field.setText(written);
    }
  }

  #wire(): void {
    const { input, message, increment, decrement } = this.#parts;
    const field = this.#plain ? null : this.#field;
    this.#wiring.unsubscribe();
    increment.hidden = decrement.hidden = !field || !this.hasAttribute('spinner');
    if (!field || !this.isConnected) return;

    const wiring = (this.#wiring = new Subscription());
    const runner = runnerOf(field);
    const reflect = () => this.#reflect();
    // The form hears of a value before the page hears of its `change`, so this watcher goes ahead of the drawing.
    wiring.add(attach(input, field, { message }));
    runner.watch(reflect, true);
    if (!increment.hidden) attachSpinner(input, { increment, decrement });
    const root = this.getRootNode();
    const scope = (root as Document).defaultView ?? root;
    listen(scope);
    hosted.set(this, bindings.get(input)!);
    wiring.add(() => {
      runner.unwatch(reflect);
      stopListening(scope);
      hosted.delete(this);
    });
    this.#name();
    this.#reflect();
  }

  /** Tells the form and the style sheet how the field stands. */
  #reflect(): void {
    const { input } = this.#parts;
    const internals = this.#internals;
    const runner = !this.#plain && this.#field ? runnerOf(this.#field) : undefined;
    const context = runner?.context;
    const text = context?.draft.text ?? input.value;
    const error = context?.verdict.error;
    const binding = bindings.get(input);
    if (binding) binding.firstValue = this.#firstValue;
    internals.setFormValue(context ? plainText(context) : text, context?.verdict.parsed === null ? '' : text);
    const flags = {
      customError: !!this.#customError,
      ...(error && { [VALIDITY[error.code] ?? 'customError']: true }),
    };
    // A flag that is set needs a message, or this throws.
    internals.setValidity(flags, this.#customError || error?.message || error?.code, input);
    internals.states?.clear();
    if (runner) internals.states?.add(runner.state);
    if (context?.conflict) internals.states?.add('conflict');

    const shows =
      context &&
      this.hasAttribute('guide') &&
      !binding?.busy &&
      (context.focused || context.edited || !(text || input.placeholder));
    drawGuide(this.#parts, text, shows ? maskGuide(context.settings.format, context.draft) : '');
  }

  /** ARIA references do not cross a shadow boundary, so the input takes its name as text. */
  #name(): void {
    const { input, increment, decrement } = this.#parts;
    const root = this.getRootNode() as Partial<Document>;
    const ids = this.getAttribute('aria-labelledby')?.split(/\s+/);
    const sources =
      ids?.map((id) => root.getElementById?.(id)) ??
      (this.hasAttribute('aria-label') ? [] : [...(this.labels ?? [])]);
    const name =
      sources.map((source) => source?.textContent?.trim()).join(' ') || this.getAttribute('aria-label');
    if (name) input.setAttribute('aria-label', name);
    else input.removeAttribute('aria-label');
    increment.setAttribute('aria-label', this.getAttribute('increment-label') ?? 'Increase');
    decrement.setAttribute('aria-label', this.getAttribute('decrement-label') ?? 'Decrease');
  }

  /** The inner input has no form of its own to submit. */
  #submitOnEnter(event: KeyboardEvent): void {
    const { form } = this;
    if (event.key !== 'Enter' || isImeKey(event) || !form) return;
    // The page's own listeners have yet to see the key, and may cancel it.
    setTimeout(() => {
      if (event.defaultPrevented || !form.isConnected) return;
      const button = [...form.elements].find((control) => (control as HTMLButtonElement).type === 'submit');
      if (button) (button as HTMLButtonElement).click();
      else form.requestSubmit();
    });
  }
}
