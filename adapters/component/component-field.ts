import type { Format } from '../../src/formats/format.js';
import { adoptValue, type Configuration } from '../../src/field/settings.js';
import { same } from '../../src/values/order.js';
import { attach } from '../dom/attach.js';
import type { AttachOptions, TextElement } from '../dom/binding.js';
import { createField, runnerOf, type Field, type FieldOptions } from '../field/field.js';

export interface ComponentOptions<T> extends FieldOptions<T>, Omit<AttachOptions, 'message'> {
  /** Makes the field controlled. `undefined` leaves it uncontrolled. */
  readonly value?: T | null | undefined;
  /** The first value of an uncontrolled field. */
  readonly defaultValue?: T | null | undefined;
  /** Called when the value changes, other than by `value`. */
  readonly onChange?: ((value: T | null) => void) | undefined;
  /** How many milliseconds a parent has to pass a change back in `value`, before its own value is shown again. */
  readonly echoTimeout?: number | undefined;
}

/** Options whose value's type comes from their format. */
export type WithFormat<T> = ComponentOptions<NoInfer<T>> & { readonly format: Format<T> };

/** What changes in these is passed on in another way, or needs no new judgement of the draft. */
const NOT_SETTINGS = new Set([
  'value',
  'defaultValue',
  'onChange',
  'echoTimeout',
  'id',
  'inspect',
  'keepFocus',
  'wheel',
]);

/**
 * A field that lives in a component, whose options are made anew at each render. It holds no resource while it has
 * no element, so it is never disposed: a save that began as the component went away still finishes.
 */
export class ComponentField<T> {
  readonly field: Field<T>;
  #options: ComponentOptions<T>;
  #settings: Record<string, unknown>;
  /** Values given to `onChange` that have not come back in `value` yet, oldest first. */
  #awaited: (T | null)[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #elements: { input?: TextElement | null; message?: HTMLElement | null } = {};
  #detach: (() => void) | undefined;

  constructor(options: ComponentOptions<T>) {
    const { id, inspect, value = options.defaultValue } = options;
    this.#options = options;
    this.#settings = this.#settingsOf(options);
    this.field = createField<T>({ ...this.#settings, id, inspect, value });
    const runner = runnerOf(this.field);
    let known = runner.context.value;
    runner.watch((event) => {
      const changed = !this.#same(known, runner.context.value);
      known = runner.context.value;
      if (!changed || event?.type === 'receive') return;
      if (this.#options.value !== undefined) this.#await([...this.#awaited, known]);
      this.#options.onChange?.(known);
    });
  }

  readonly #onCommit: Configuration<T>['onCommit'] = (value, call) => this.#options.onCommit?.(value, call);

  #settingsOf(options: ComponentOptions<T>): Record<string, unknown> {
    const settings = Object.fromEntries(Object.entries(options).filter(([name]) => !NOT_SETTINGS.has(name)));
    return { ...settings, onCommit: options.onCommit && this.#onCommit };
  }

  #same(a: T | null | undefined, b: T | null | undefined): boolean {
    return same(runnerOf(this.field).context.settings.format, a, b);
  }

  #await(values: (T | null)[]): void {
    clearTimeout(this.#timer);
    this.#awaited = values;
    if (values.length) this.#timer = setTimeout(() => this.#takeValue(), this.#options.echoTimeout ?? 1000);
  }

  /** Shows the parent's value, under any draft. */
  #takeValue(): void {
    this.#await([]);
    const runner = runnerOf(this.field);
    const { value } = this.#options;
    if (value === undefined) return;
    const adopted = adoptValue(runner.context.settings.format, value, 'value');
    if (!this.#same(adopted, runner.context.value)) runner.send({ type: 'receive', value: adopted });
  }

  /** Takes the options of a new render. */
  update(options: ComponentOptions<T>): void {
    const before = this.#options;
    const settings = this.#settingsOf(options);
    const names = Object.keys({ ...this.#settings, ...settings });
    this.#options = options;
    if (names.some((name) => settings[name] !== this.#settings[name]))
      this.field.configure(Object.fromEntries(names.map((name) => [name, settings[name]])));
    this.#settings = settings;
    if (options.keepFocus !== before.keepFocus || options.wheel !== before.wheel) this.#reattach();

    if (this.#same(options.value, before.value)) return;
    const echoed = this.#awaited.findIndex((value) => this.#same(value, options.value));
    if (echoed < 0) this.#takeValue();
    else this.#await(this.#awaited.slice(echoed + 1));
  }

  #reattach(): void {
    const { input, message } = this.#elements;
    const { keepFocus, wheel } = this.#options;
    this.#detach?.();
    this.#detach = input ? attach(input, this.field, { message, keepFocus, wheel }) : undefined;
  }

  readonly setInput = (input: TextElement | null): void => {
    if (input === this.#elements.input) return;
    this.#elements.input = input;
    this.#reattach();
  };

  readonly setMessage = (message: HTMLElement | null): void => {
    if (message === this.#elements.message) return;
    this.#elements.message = message;
    this.#reattach();
  };
}
