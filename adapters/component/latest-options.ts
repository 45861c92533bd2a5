import type { InspectionEvent } from 'xstate';
import type { Notice } from '../../src/field/notice.js';
import type { Configuration } from '../../src/field/settings.js';
import { logError } from '../../src/messages/mistakes.js';
import { configurationOf, type ComponentOptions } from './options.js';

/**
 * A component's options, which are made anew at each render. A new callback is no reason to judge the draft again, so the
 * field is given callbacks that stay, and that call the latest ones.
 */
export class LatestOptions<T> {
  /** The calls that wait for a render to be kept. */
  #deferred: (() => void)[] | undefined;

  /** If the render may be thrown away, no callback is called before `flush`. */
  constructor(
    public current: ComponentOptions<T>,
    speculative = false,
  ) {
    this.#deferred = speculative ? [] : undefined;
  }

  #call(callback: () => void): void {
    if (this.#deferred) this.#deferred.push(callback);
    else callback();
  }

  flush(): void {
    const deferred = this.#deferred;
    this.#deferred = undefined;
    deferred?.forEach((callback) => callback());
  }

  readonly onError = (error: unknown): void => this.#call(() => (this.current.onError ?? logError)(error));
  readonly #onNotice = (notice: Notice): void => this.#call(() => this.current.onNotice?.(notice));
  readonly #onLiveValueChange = (value: T | null): void =>
    this.#call(() => this.current.onLiveValueChange?.(value));
  readonly #onCommit: Configuration<T>['onCommit'] = (value, call) => this.current.onCommit?.(value, call);

  /** What to give the field. */
  get configuration(): Configuration<T> {
    const { current } = this;
    return {
      ...configurationOf(current),
      onError: this.onError,
      onNotice: typeof current.onNotice === 'function' ? this.#onNotice : undefined,
      onLiveValueChange:
        typeof current.onLiveValueChange === 'function' ? this.#onLiveValueChange : undefined,
      onCommit: current.onCommit && this.#onCommit,
    };
  }

  get inspect(): ((event: InspectionEvent) => void) | undefined {
    const { inspect } = this.current;
    return (
      inspect &&
      ((event) => this.#call(() => (typeof inspect === 'function' ? inspect(event) : inspect.next?.(event))))
    );
  }
}
