import type { Page } from '../field/runner.js';
import { bindings } from './binding.js';
import { pendingNoticeOf } from './notices/pending-notice.js';
import { gestureIn } from './person.js';
import { windowOf } from './tree.js';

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

  reveal(): void {
    const input = this.#input.deref();
    if (input && bindings.get(input)?.runner === this.runner) {
      input.focus();
      input.scrollIntoView?.({ block: 'nearest' });
    }
    pendingNoticeOf(this.runner)?.reveal();
  }
}

export const pageOf = (runner: object, input: HTMLElement): Page => new InputPage(runner, input);
