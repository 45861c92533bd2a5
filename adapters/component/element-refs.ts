import { connect, type AttachOptions, type Connection, type Host, type TextElement } from '../dom/attach.js';
import type { Field } from '../field/field.js';
import type { LatestOptions } from './latest-options.js';
import { attachOptionsOf } from './options.js';

/** A component's input and message element, which come and go as it renders. */
export class ElementRefs<T> {
  input: TextElement | null = null;
  #message: HTMLElement | null = null;
  #connection: Connection | undefined;

  constructor(
    readonly field: Field<T>,
    readonly options: LatestOptions<T>,
    readonly host: Host,
  ) {}

  get #attachOptions(): AttachOptions {
    return { ...attachOptionsOf(this.options.current), message: this.#message };
  }

  /** `null` lets go of the element, and the policy decides what becomes of a draft. */
  setInput(input: TextElement | null): void {
    this.input = input;
    this.#connection?.detach();
    this.#connection = undefined;
    if (input) this.#connection = connect(input, this.field, this.#attachOptions, this.host);
  }

  setMessage(message: HTMLElement | null): void {
    this.#message = message;
    this.update();
  }

  update(): void {
    this.#connection?.update(this.#attachOptions);
  }
}
