/** The changes that a parent has been told of and has not passed back yet. It may be late, or never do so. */
export class Echoes<Value> {
  /** Oldest first. */
  #awaited: Value[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #onEnd: (() => void)[] = [];

  constructor(
    readonly patience: () => number,
    readonly onTimeout: () => void,
  ) {}

  get pending(): boolean {
    return this.#awaited.length > 0;
  }

  #await(values: Value[]): void {
    clearTimeout(this.#timer);
    this.#awaited = values;
    if (values.length) this.#timer = setTimeout(this.onTimeout, this.patience());
    else for (const resolve of this.#onEnd.splice(0)) resolve();
  }

  expect(value: Value): void {
    this.#await([...this.#awaited, value]);
  }

  /** Whether the parent's new value is an echo. If so, the changes before it are no longer awaited either. */
  hear(isEcho: (awaited: Value) => boolean): boolean {
    const index = this.#awaited.findIndex(isEcho);
    if (index >= 0) this.#await(this.#awaited.slice(index + 1));
    return index >= 0;
  }

  forget(): void {
    this.#await([]);
  }

  /** Resolves when nothing is awaited any more. */
  ended(): Promise<void> {
    return new Promise((resolve) => this.#onEnd.push(resolve));
  }
}
