import type { Observable } from 'rxjs';
import { editableDraft, initialContext, type FieldState } from '../../machines/field-context.js';
import type { Refusal } from '../../src/field/notice.js';
import { stepTarget } from '../../machines/field-steps.js';
import { checkRange, type ChangeSource } from '../../src/text/change.js';
import { defaultValueFor } from '../../src/field/default-text.js';
import { graphemes } from '../../src/text/graphemes.js';
import { defaultFormat } from '../../src/formats/default.js';
import type { Format } from '../../src/formats/format.js';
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
import { changesOf } from './stream.js';

export interface FieldOptions<T> extends Configuration<T> {
  /** The first value. The default is `null`. */
  readonly value?: T | null | undefined;
  /** Names the field in an inspector. */
  readonly id?: string | undefined;
  /** XState's inspection observer. */
  readonly inspect?: Inspect | undefined;
}

/** A value that the application trusts and a draft that a person is typing. Every method is synchronous. */
export interface Field<T> {
  readonly snapshot$: Observable<FieldSnapshot<T>>;
  readonly value$: Observable<T | null>;
  /** What the text says: `null` while it is empty, `undefined` while it cannot be read. */
  readonly draft$: Observable<T | null | undefined>;
  readonly text$: Observable<string>;
  readonly valid$: Observable<boolean>;
  readonly state$: Observable<FieldState>;
  /** Each refused edit, with the reason. It does not replay. */
  readonly refused$: Observable<Refusal>;

  getSnapshot(): FieldSnapshot<T>;
  focus(): void;
  blur(): void;
  select(anchor: number, head?: number): void;
  insert(text: string, source?: 'type' | 'paste' | 'drop' | 'compose'): void;
  /** Replaces a range. The default source, `'write'`, is the application's own and skips the filters. */
  replace(from: number, to: number, text: string, source?: ChangeSource): void;
  /** A whole text from outside, as autofill gives. It commits at once if the field is unfocused. */
  setText(text: string): void;
  deleteBackward(): void;
  deleteForward(): void;
  /** Enter. */
  commit(): void;
  /** Escape. */
  revert(): void;
  step(count: number): void;
  /** Whether `step(count)` has anywhere to go. */
  canStep(count: number): boolean;
  undo(): void;
  redo(): void;
  setValue(value: T | null): void;
  /** Goes back to the first value, with no draft, message or history. A value that is given becomes the first. */
  reset(value?: T | null): void;
  /** Changes the options given, and leaves the rest. `undefined` restores a default. */
  configure(options: Accepted<Configuration<T>, T>): void;
  /** Aborts a save in flight and completes the observables. Later calls do nothing. */
  dispose(): void;
}

/** Past this, nobody typed it, and it is read whole as a paste is. */
const MAX_TYPED = 256;

function checkText(text: unknown): void {
  if (typeof text !== 'string') throw new TypeError(`Expected a string of text, got ${String(text)}.`);
}

class LiveField<T> implements Field<T> {
  readonly runner: FieldRunner<T>;
  #options: Configuration<T>;
  #first: T | null;
  #streams: Record<string, Observable<unknown>> | undefined;

  constructor(options: FieldOptions<T>) {
    this.#options = options.format
      ? options
      : { ...options, format: defaultFormat(options.value) as Format<T> };
    const settings = toSettings(this.#options);
    let context = initialContext(settings, adoptValue(settings.format, options.value, 'value'));
    const fallback = settings.filters && defaultValueFor(editableDraft(context).text, settings);
    if (fallback) context = initialContext(settings, fallback.value);
    this.#first = context.value;
    this.runner = new FieldRunner(context, options.id, options.inspect);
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
    return this.#stream('refused', () => this.runner.context.refusal!, Object.is, false);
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

  reset(value: T | null = this.#first) {
    this.#first = adoptValue(this.runner.context.settings.format, value, 'value');
    this.runner.send({ type: 'reset', value: this.#first });
  }

  configure(changes: Configuration<T>) {
    const { runner } = this;
    // A new format brings its own locale, unless one is given with it.
    const locale = changes.format && !('locale' in changes) ? { locale: undefined } : {};
    const options = {
      ...this.#options,
      ...changes,
      ...locale,
      format: changes.format ?? this.#options.format,
    };
    const settings = toSettings(options, runner.context.settings.environment);
    adoptValue(settings.format, runner.context.value, 'value');
    const fallback = changes.filters && defaultValueFor(editableDraft(runner.context).text, settings);
    this.#options = options;
    runner.configure(settings);
    if (fallback) this.setValue(fallback.value);
  }

  dispose() {
    this.runner.dispose();
  }
}

/** Creates a field. Its value's type comes from the format, or from the first value if there is no format. */
export function createField<T>(options: TypedByFormat<FieldOptions<NoInfer<T>>, T>): Field<T>;
export function createField(options: FieldOptions<number> & { readonly value: number }): Field<number>;
export function createField(options: FieldOptions<bigint> & { readonly value: bigint }): Field<bigint>;
export function createField(options: FieldOptions<Date> & { readonly value: Date }): Field<Date>;
export function createField(options?: Accepted<FieldOptions<string>, string>): Field<string>;
export function createField<T>(options: FieldOptions<T>): Field<T>;
export function createField<T>(options: object = {}): Field<T> {
  return new LiveField(options as FieldOptions<T>);
}

/** The machine behind a field, for adapters. */
export function runnerOf<T>(field: Field<T>): FieldRunner<T> {
  const runner = (field as Partial<LiveField<T>> | undefined)?.runner;
  if (!runner) throw new TypeError(`Expected a field made by createField(), got ${String(field)}.`);
  return runner;
}
