import { hasDraft } from '../../machines/field-context.js';
import { readPlain } from '../../src/field/verdict.js';
import { plainText } from '../dom/display/constraints.js';
import { serverValue } from '../dom/listeners/morphing.js';
import { bindings } from '../dom/page/binding.js';
import { createField, runnerOf, type Field } from '../field/field.js';
import { unmark } from '../field/marker.js';
import { FORMAT_ATTRIBUTES, readOptions, readValue } from './attributes.js';

/** A value from the page. One that `yields` leaves a draft alone. */
interface Given {
  readonly value: unknown;
  readonly how: 'replaces' | 'yields' | 'resets';
}

/** Gives a field a text in the plain form, or else as a draft. */
function takeText(field: Field<unknown>, text: string): void {
  const value = readPlain(text, runnerOf(field).view.settings);
  if (value === undefined) field.setText(text);
  else field.setValue(value);
}

/**
 * The field that an element's attributes and `value` describe. They arrive one at a time and in any order, so each
 * change is first only tried. What is still wrong when it is `settled` is logged, and leaves a plain input.
 */
export class Model {
  /** `null` while an attribute is wrong. */
  field: Field<unknown> | null = null;
  /** The field that was put aside when an attribute went wrong, and the text that it left in the input. */
  #aside: { readonly field: Field<unknown> | null; readonly text: string } | undefined;
  #stale = true;
  #given: Given | undefined;
  /** The value that the field had when it had taken the given one, or `undefined` until then. */
  #taken: unknown;

  /** `release` is called before a field gives up the input. */
  constructor(
    readonly host: HTMLElement,
    public input: HTMLInputElement,
    readonly release: () => void,
  ) {}

  /** Nothing has asked for the field yet, so its attributes need not be read. */
  get isNew(): boolean {
    return !this.field && !this.#aside;
  }

  attributesChanged(): void {
    this.#stale = true;
  }

  give(given: Given): void {
    this.#given = given;
    this.#taken = undefined;
  }

  /** Throws for a value that can never be taken. Before the element has its format, any value may yet be right. */
  check(value: unknown): void {
    const { host, field } = this;
    const hasFormat =
      host.isConnected && !this.#stale && FORMAT_ATTRIBUTES.some((name) => host.hasAttribute(name));
    if (!field || !hasFormat) return;
    const { format } = runnerOf(field).view.settings;
    if (typeof value === 'string') readValue(format, value);
    else if (value != null) format.adopt?.(value);
  }

  /** Brings the field up to date, and says whether there was anything to do. */
  update(settled: boolean): boolean {
    if (this.#taken !== undefined && this.#hasMovedOn) this.#given = undefined;
    const reconfigured = this.#stale && this.#configure(settled);
    if (reconfigured) this.#stale = false;
    const given = this.#given;
    const takes = !!given && (reconfigured || this.#taken === undefined) && !this.#stale;
    if (takes) this.#take(given, settled && this.host.isConnected);
    return reconfigured || takes;
  }

  get #hasMovedOn(): boolean {
    const view = this.field && runnerOf(this.field).view;
    return !view || view.value !== this.#taken || hasDraft(view);
  }

  /** Later attributes no longer change what the latest value meant. */
  forgetGiven(): void {
    if (this.#taken !== undefined && this.host.isConnected) this.#given = undefined;
  }

  #configure(settled: boolean): boolean {
    let options: ReturnType<typeof readOptions>;
    try {
      options = readOptions(this.host);
    } catch (error) {
      if (!settled) return false;
      console.error((error as Error).message);
      this.#putAside();
      return true;
    }
    const aside = this.#aside;
    const old = this.field ?? aside?.field;
    try {
      old?.configure(options);
      this.field = old ?? createField<unknown>(options);
    } catch {
      if (!settled) return false;
      // The new format is for another kind of value, so a text is all that can be carried over.
      const { view } = runnerOf(old!);
      this.release();
      this.input.value = this.input.defaultValue;
      this.field = createField<unknown>(options);
      if (hasDraft(view)) this.field.setText(view.draft.text);
      else takeText(this.field, plainText(view));
    }
    if (aside && (this.input.value !== aside.text || !old)) takeText(this.field, this.input.value);
    if (aside) this.input.value = this.input.defaultValue;
    this.#aside = undefined;
    return true;
  }

  /** A plain input sends its text as it is, so that text has to be the plain value. */
  #putAside(): void {
    const { field, input } = this;
    if (this.#aside) return;
    const text = field ? plainText(runnerOf(field).view) : input.value;
    this.release();
    unmark(input);
    this.field = null;
    this.#aside = { field, text: (input.value = text) };
  }

  #take({ value, how }: Given, final: boolean): void {
    const { field, host } = this;
    if (!field) {
      this.input.value = String(value ?? '');
      this.#taken = null;
      return;
    }
    const [runner, binding] = [runnerOf(field), bindings.get(this.input)];
    try {
      const read = typeof value === 'string' ? readValue(runner.view.settings.format, value) : value;
      if (how === 'resets') field.reset(read);
      else if (how === 'yields' && hasDraft(runner.view)) runner.send({ type: 'receive', value: read });
      else if (how === 'yields' && binding) runner.send(serverValue(binding, read));
      else field.setValue(read);
    } catch (error) {
      this.#taken = undefined;
      if (!final) return;
      console.error(`<${host.localName}> cannot use value="${String(value)}". ${(error as Error).message}`);
      if (how !== 'yields' || !hasDraft(runner.view)) field.setText(String(value));
    }
    this.#taken = runner.view.value;
  }
}
