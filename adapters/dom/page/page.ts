import type { Page } from '../../field/runner.js';
import type { Cause } from '../../field/stops.js';
import { bindings, type Binding } from './binding.js';
import { pendingNoticeOf } from '../notices/pending-notice.js';
import { gestureIn } from './person.js';
import { windowOf } from './tree.js';

/** For each gesture whose submit was stopped, the page of the field that says so. */
const told = new WeakMap<object, Page>();

/** A field outlives its input, and must not keep that alive. */
class InputPage implements Page {
  readonly #input: WeakRef<HTMLElement>;
  readonly #view: object | null;

  constructor(
    readonly runner: object,
    input: HTMLElement,
  ) {
    this.#input = new WeakRef(input);
    this.#view = windowOf(input);
  }

  gesture() {
    const input = this.#input.deref();
    return gestureIn(input ? windowOf(input) : this.#view);
  }

  get #binding(): Binding | undefined {
    const input = this.#input.deref();
    const binding = input && bindings.get(input);
    return binding?.runner === this.runner ? binding : undefined;
  }

  reveal(): void {
    const input = this.#binding?.element;
    input?.focus();
    input?.scrollIntoView?.({ block: 'nearest' });
    pendingNoticeOf(this.runner)?.reveal();
    this.sayStopped(this.gesture());
  }

  sayStopped(cause: Cause): void {
    if (cause && (told.get(cause) ?? this) !== this) return;
    if (cause) told.set(cause, this);
    this.#binding?.sayStopped();
    pendingNoticeOf(this.runner)?.sayStopped();
  }
}

export const pageOf = (runner: object, input: HTMLElement): Page => new InputPage(runner, input);
