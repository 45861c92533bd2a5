import type { Observable } from 'rxjs';
import {
  editableDraft,
  initialContext,
  liveValueOf,
  type FieldContext,
  type FieldState,
} from '../../machines/field-context.js';
import type { Refusal } from '../../src/field/notice.js';
import { stepTarget } from '../../machines/field-steps.js';
import { checkRange, type ChangeSource } from '../../src/text/change.js';
import { defaultValueFor } from '../../src/field/default-text.js';
import { graphemes } from '../../src/text/graphemes.js';
import { withDefaultFormat } from '../../src/formats/default.js';
import { guarded } from '../../src/field/guard.js';
import {
  adoptValue,
  toSettings,
  type Accepted,
  type Configuration,
  type TypedByFormat,
} from '../../src/field/settings.js';
import { same } from '../../src/values/order.js';
import { FieldRunner, type FieldSnapshot, type Inspect } from './runner.js';
import { changesOf, OBSERVABLE, subscribeTo, type Listener, type Store } from './stream.js';

/** The options of `createField`: a `Configuration`, and three that `configure` cannot change. */
export interface FieldOptions<T> extends Configuration<T> {
  /** The first value. The default is `null`. */
  readonly value?: T | null | undefined;
  /** Names the field in an inspector. */
  readonly id?: string | undefined;
  /** An XState inspection observer, such as an inspector's `inspect`. */
  readonly inspect?: Inspect | undefined;
}

/**
 * A value that the application trusts and a draft that a user is typing. Every method is synchronous.
 *
 * The observables replay their current item and emit on change. What a subscriber behind `pipe()` throws is
 * reported by RxJS, and not to `onError`. As a `Store`, a field gives its snapshots.
 */
export interface Field<T> extends Store<FieldSnapshot<T>> {
  /** Each new snapshot. */
  readonly snapshot$: Observable<FieldSnapshot<T>>;
  /** The committed value. */
  readonly value$: Observable<T | null>;
  /** The valid draft's value, or else the committed one. */
  readonly liveValue$: Observable<T | null>;
  /** What the text says: `null` while it is empty, `undefined` while it cannot be read. */
  readonly draft$: Observable<T | null | undefined>;
  /** The text on show. */
  readonly text$: Observable<string>;
  /** Whether the text could be committed. */
  readonly valid$: Observable<boolean>;
  /** The state of the lifecycle. */
  readonly state$: Observable<FieldState>;
  /** Each rejected edit, with the reason. It does not replay. */
  readonly refused$: Observable<Refusal>;

  /** The field's whole state. It is the same object until something in it changes. */
  getSnapshot(): FieldSnapshot<T>;
  /** Tells the field that the user has entered it. It does not move the DOM's focus. */
  focus(): void;
  /** Tells the field that the user has left it, which applies the policy. */
  blur(): void;
  /** Tells the field where the caret or the selection is. */
  select(anchor: number, head?: number): void;
  /**
   * Replaces the selection. The default source, `'type'`, goes key by key. `'paste'`, `'drop'` and `'compose'`
   * are read whole.
   */
  insert(text: string, source?: 'type' | 'paste' | 'drop' | 'compose'): void;
  /**
   * Replaces a range. The default source, `'write'`, is the application's own: it skips the filters and clears
   * the history.
   */
  replace(from: number, to: number, text: string, source?: ChangeSource): void;
  /**
   * Enters a whole text from outside, as autofill does. It commits at once if the field is unfocused, and
   * unreadable text stays as a draft under every policy.
   */
  setText(text: string): void;
  /**
   * Does what Backspace does: takes back the last key, or deletes the selection or the nearest entered
   * grapheme.
   */
  deleteBackward(): void;
  /** Does what Delete does. */
  deleteForward(): void;
  /** Does what Enter does: makes a valid draft the value. */
  commit(): void;
  /** Does what Escape does: discards the draft. */
  revert(): void;
  /** Takes so many steps up, or down if `count` is negative, and commits. */
  step(count: number): void;
  /** Whether `step(count)` has anywhere to go. */
  canStep(count: number): boolean;
  /** Takes back the last stretch of editing, or brings back a discarded draft. */
  undo(): void;
  /** Makes again what `undo` took back. */
  redo(): void;
  /**
   * Replaces the value and any draft, with no parsing. It throws for a value of the wrong kind. One that only
   * breaks a rule is held, with `valid: false`.
   */
  setValue(value: T | null): void;
  /** Goes back to the first value, with no draft, message or history. A value that is given becomes the first. */
  reset(value?: T | null): void;
  /** Changes the options given, leaves the rest, and checks the draft again. `undefined` restores a default. */
  configure(options: Accepted<Configuration<T>, T>): void;
  /** Aborts a save in flight, detaches the field and completes the observables. Later calls do nothing. */
  dispose(): void;
}

/** Past this, nobody typed it, and it is read whole as a paste is. */
const MAX_TYPED = 256;

function checkText(text: unknown): void {
  if (typeof text !== 'string') throw new TypeError(`Expected a string of text, got ${String(text)}.`);
}

/** The context that a field starts with. It throws for a wrong option, and for a missing format. */
export function firstContext<T>(options: FieldOptions<T>): FieldContext<T> {
  const settings = toSettings(options);
  const context = initialContext(settings, adoptValue(settings.format, options.value, 'value'));
  const fallback = settings.filters && defaultValueFor(editableDraft(context).text, settings);
  return fallback ? initialContext(settings, fallback.value) : context;
}

export class LiveField<T> implements Field<T> {
  declare [Symbol.observable]: Field<T>[typeof Symbol.observable];
  #streams: Record<string, Observable<unknown>> | undefined;

  constructor(
    readonly runner: FieldRunner<T>,
    /** What a reset goes back to. */
    public first: T | null,
    inspect?: Inspect,
  ) {
    if (inspect) runner.addObserver(inspect);
  }

  #stream<Item>(name: string, read: () => Item, equal?: (a: Item, b: Item) => boolean, replay?: boolean) {
    return ((this.#streams ??= {})[name] ??= changesOf(this.runner, read, equal, replay)) as Observable<Item>;
  }

  #values<Item extends T | null | undefined>(name: string, read: () => Item) {
    return this.#stream(name, read, (a, b) => same<T>(this.runner.context.settings.format, a, b));
  }

  get snapshot$() {
    return this.#stream('snapshot', () => this.runner.snapshot);
  }
  get value$() {
    return this.#values('value', () => this.runner.context.value);
  }
  get liveValue$() {
    return this.#values('live', () => liveValueOf(this.runner.context));
  }
  get draft$() {
    return this.#values('draft', () => this.runner.context.verdict.parsed);
  }
  get text$() {
    return this.#stream('text', () => this.runner.context.draft.text);
  }
  get valid$() {
    return this.#stream('valid', () => !this.runner.context.verdict.error);
  }
  get state$() {
    return this.#stream('state', () => this.runner.state);
  }
  get refused$() {
    return this.#stream('refused', () => this.runner.context.lastRefusal!, Object.is, false);
  }

  [OBSERVABLE]() {
    return this.snapshot$;
  }
  subscribe(...listeners: Listener<FieldSnapshot<T>>[]) {
    return subscribeTo(this.snapshot$, listeners);
  }
  getSnapshot() {
    return this.runner.snapshot;
  }
  focus() {
    this.runner.send({ type: 'focus' });
  }
  blur() {
    this.runner.send({ type: 'blur' });
  }
  select(anchor: number, head = anchor) {
    this.runner.send({ type: 'select', anchor, head });
  }

  insert(text: string, source: ChangeSource = 'type') {
    checkText(text);
    const { format, overwrite, filters, allowInvalid } = this.runner.context.settings;
    const judgesKeys = format.shape || overwrite || filters?.length || allowInvalid === false;
    const keyByKey = source === 'type' && text.length > 1 && judgesKeys;
    if (keyByKey && text.length <= MAX_TYPED)
      for (const key of graphemes(text)) this.runner.send({ type: 'edit.insert', text: key, source });
    else this.runner.send({ type: 'edit.insert', text, source: keyByKey ? 'paste' : source });
  }

  replace(from: number, to: number, text: string, source: ChangeSource = 'write') {
    checkRange({ from, to, insert: text }, editableDraft(this.runner.context).text);
    this.runner.send({ type: 'edit.replace', from, to, text, source });
  }
  setText(text: string) {
    checkText(text);
    this.runner.send({ type: 'edit.setText', text });
  }
  deleteBackward() {
    this.runner.send({ type: 'edit.deleteBackward' });
  }
  deleteForward() {
    this.runner.send({ type: 'edit.deleteForward' });
  }
  commit() {
    this.runner.send({ type: 'commit' });
  }
  revert() {
    this.runner.send({ type: 'revert' });
  }
  step(count: number) {
    if (!Number.isInteger(count)) throw new TypeError(`step() takes a whole number of steps, got ${count}.`);
    if (count) this.runner.send({ type: 'edit.step', count });
  }
  canStep(count: number) {
    const { context } = this.runner;
    const target = stepTarget(context, count);
    return target !== null && !same(context.settings.format, target, context.verdict.parsed);
  }
  undo() {
    this.runner.send({ type: 'edit.undo' });
  }
  redo() {
    this.runner.send({ type: 'edit.redo' });
  }
  setValue(value: T | null) {
    const { settings } = this.runner.context;
    const adopted = adoptValue(settings.format, value, 'value');
    // A value that the format throws at must not cost the person their draft.
    const isUsable =
      adopted === null || guarded(settings, () => (settings.format.check?.(adopted), true), false);
    if (isUsable) this.runner.send({ type: 'setValue', value: adopted });
  }

  reset(value: T | null = this.first) {
    this.first = adoptValue(this.runner.context.settings.format, value, 'value');
    this.runner.send({ type: 'reset', value: this.first });
  }

  configure(changes: Configuration<T>) {
    const { runner } = this;
    // A new format brings its own locale, unless one is given with it.
    const locale = changes.format && !('locale' in changes) ? { locale: undefined } : {};
    const { options, environment } = runner.settings;
    const settings = toSettings(
      { ...options, ...changes, ...locale, format: changes.format ?? options.format },
      environment,
    );
    adoptValue(settings.format, runner.context.value, 'value');
    const fallback = changes.filters && defaultValueFor(editableDraft(runner.context).text, settings);
    runner.configure(settings);
    if (fallback) this.setValue(fallback.value);
  }

  dispose() {
    this.runner.dispose();
  }
}

/** `createField` for options that have a format. The default format would bring the number engine into the bundle. */
export function startField<T>(options: FieldOptions<T>): Field<T> {
  const context = firstContext(options);
  return new LiveField(new FieldRunner(context, options.id), context.value, options.inspect);
}

/**
 * Creates a field. Its value's type comes from the format, or from the first value if there is no format. A
 * wrong option throws at once, and the error names it.
 */
export function createField<T>(options: TypedByFormat<FieldOptions<NoInfer<T>>, T>): Field<T>;
export function createField(options: FieldOptions<number> & { readonly value: number }): Field<number>;
export function createField(options: FieldOptions<bigint> & { readonly value: bigint }): Field<bigint>;
export function createField(options: FieldOptions<Date> & { readonly value: Date }): Field<Date>;
export function createField(options?: Accepted<FieldOptions<string>, string>): Field<string>;
export function createField<T>(options: FieldOptions<T>): Field<T>;
export function createField<T>(options: object = {}): Field<T> {
  return startField(withDefaultFormat(options as FieldOptions<T>));
}

/** The machine behind a field, for adapters. */
export function runnerOf<T>(field: Field<T>): FieldRunner<T> {
  const runner = (field as Partial<LiveField<T>> | undefined)?.runner;
  if (!runner) throw new TypeError(`Expected a field made by createField(), got ${String(field)}.`);
  return runner;
}
