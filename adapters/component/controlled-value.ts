import type { FieldView, FieldEvent } from '../../machines/field-context.js';
import { same } from '../../src/values/order.js';
import type { FieldRunner } from '../field/runner.js';
import { wrongValueError } from '../field/wrong-value.js';
import { Echoes } from './echoes.js';
import { readExternal, sameExternal, type ExternalValue } from './external-value.js';
import type { LatestOptions } from './latest-options.js';

/** `receive` goes under a draft, `setValue` replaces it, and `reset` also clears the message and the history. */
export type WriteMode = 'receive' | 'setValue' | 'reset';

/** Keeps a field's value and the application's in step: each commit goes to `onChange`, and each new `value` to the field. */
export class ControlledValue<T> {
  /** `onChange` has been called since the last render. */
  needsRender = false;
  /** The field's value before the present event. */
  #previous: Pick<FieldView<T>, 'value' | 'fault'>;
  /** The event with which a value of the application's was last shown. */
  #written: FieldEvent<T> | undefined;
  readonly echoes = new Echoes<T | null>(
    () => this.options.current.echoTimeout ?? 1000,
    () => {
      const { value } = this.options.current;
      if (value === undefined) this.echoes.forget();
      else this.write(value, 'receive', true);
    },
  );

  constructor(
    readonly runner: FieldRunner<T>,
    readonly options: LatestOptions<T>,
    /** The application's latest value. */
    public external: ExternalValue<T>,
  ) {
    if (external.mistake) {
      options.onError(external.mistake);
      this.#show('reset');
    }
    this.#previous = runner.view;
    runner.watch((event) => this.#onEvent(event));
  }

  isSame(a: T | null, b: T | null | undefined): boolean {
    return same(this.runner.view.settings.format, a, b);
  }

  /** Whether the application holds a value. */
  holds(value: T | null): boolean {
    return !this.external.mistake && this.isSame(value, this.external.value);
  }

  #onEvent(event: FieldEvent<T> | undefined): void {
    const { value, fault } = this.runner.view;
    // An emptied field replaces a wrong value too, though both are `null` here.
    const isNew = !this.isSame(value, this.#previous.value) || (this.#previous.fault && !fault);
    this.#previous = { value, fault };
    if (!isNew || event === this.#written || event?.type === 'receive') return;
    if (this.options.current.value !== undefined) this.echoes.expect(value);
    else this.external = { raw: value, value };
    this.needsRender = true;
    this.options.current.onChange?.(value);
  }

  #show(type: WriteMode, corrects = false): void {
    const { value, mistake } = this.external;
    const fault = mistake ? wrongValueError(this.runner.view.settings) : undefined;
    const event: FieldEvent<T> = {
      type,
      value,
      ...(fault && { fault }),
      ...(corrects && { adjusts: 'corrected' as const }),
    };
    this.runner.send((this.#written = event));
  }

  /** Shows a value of the application's, of any kind, with no call of `onChange`. One that `corrects` an entry is told of. */
  write(raw: unknown, mode: WriteMode = 'receive', corrects = false): void {
    const { format } = this.runner.view.settings;
    const before = this.external;
    const { value, mistake } = (this.external = readExternal(raw, format));
    // A value of the wrong kind is reported once.
    if (mistake && !sameExternal(format, this.external, before)) this.options.onError(mistake);
    const { view } = this.runner;
    const isShown = !mistake === !view.fault && this.isSame(value, view.value);
    if (mode !== 'receive' || !isShown) this.#show(mode, corrects);
    this.echoes.forget();
  }

  /** Takes the `value` of a new render. */
  follow(raw: unknown): void {
    if (Object.is(raw, this.external.raw)) return;
    const { format } = this.runner.view.settings;
    const next = readExternal(raw, format);
    const isEcho = (awaited: T | null) => !next.mistake && this.isSame(awaited, next.value);
    if (sameExternal(format, next, this.external) || this.echoes.hear(isEcho)) this.external = next;
    // A parent that answers a change with nothing is emptying its form, and one that gives another value is correcting it.
    else this.write(raw, 'receive', this.echoes.pending && next.value !== null);
  }

  /** A form's reset. React 19 resets a form after each action, which must not undo what the action saved. */
  reset(): void {
    const { value, defaultValue } = this.options.current;
    if (value !== undefined) return;
    const before = this.runner.view.value;
    this.write(defaultValue, 'reset');
    if (!this.isSame(before, this.external.value)) this.options.current.onChange?.(this.external.value);
  }
}
