import type { FieldEvent } from '../../machines/field-context.js';
import { logError } from '../../src/messages/mistakes.js';
import type { Source } from '../field/stream.js';
import { memberOf, type Member as SubmitMember, type Obstacle } from '../submit/member.js';
import { Submit, type Stoppers } from '../submit/submit.js';
import { formError, membersOf, valuesOf, type Member, type Values } from './members.js';
import { errorReader, type Errors } from './rules.js';
import { snapshotOf } from './snapshot.js';
import type { Fields, FormOptions, FormSnapshot, FormState, SubmitResult } from './types.js';

type Listener = (alive?: unknown) => void;

/** A field by its name, or with `null` the form as a whole. */
type Named = SubmitMember & { readonly name: string | null };

/** Keeps a form's snapshot, and is the route of its submits. */
export class FormRunner implements Source {
  snapshot: FormSnapshot<Fields>;
  disposed = false;
  readonly report: (error: unknown) => void;
  readonly #members: readonly Member[];
  readonly #errors: () => Errors;
  readonly #submit: Submit;
  readonly #listeners = new Set<Listener>();
  readonly #waiting: ((result: SubmitResult<Fields>) => void)[] = [];

  constructor({ fields, validate, inspect, id, onError = logError }: FormOptions<Fields>) {
    this.report = onError;
    this.#members = membersOf(fields);
    this.#errors = errorReader(this.#members, validate, onError);
    this.#submit = new Submit({ ...(id && { id }), ...(inspect && { inspect }) }, this.#update);
    this.snapshot = snapshotOf(this.#members, 'ready', this.#errors());
    for (const { runner } of this.#members) runner.watch(this.#update);
  }

  readonly #update = (event?: FieldEvent): void => {
    const before = this.snapshot;
    // No member of a form has anything to confirm, and `submit()` cannot be retried.
    const state = this.#submit.state as FormState;
    const next = snapshotOf(this.#members, state, this.#errors(), before);
    const hasEnded = state === before.state && /invalid|submitted/.test(state);
    if (hasEnded && (next !== before || event?.type.startsWith('edit.'))) return this.#submit.cancel();
    if (next === before || this.disposed) return;
    this.snapshot = next;
    for (const listener of [...this.#listeners]) listener(next);
  };

  /** The rules across fields stop a submit as a field's own error does. */
  #submitMembers(): Named[] {
    const ruled = (name: string | null): Obstacle | null => {
      const { errors, error: whole } = this.#errors();
      const error = name === null ? whole : Object.hasOwn(errors, name) && errors[name];
      return error ? { kind: 'value', error } : null;
    };
    const fields = this.#members.map(({ name, runner }): Named => {
      const own = memberOf(runner);
      return { ...own, name, obstacle: (trigger) => own.obstacle(trigger) ?? ruled(name) };
    });
    return [...fields, { name: null, obstacle: () => ruled(null) }];
  }

  #end(stoppers: Stoppers<Named> | undefined): void {
    const [{ name: field = null } = {}, obstacle] = stoppers?.[0] ?? [];
    const key = this.disposed ? 'form.disposed' : 'form.reset';
    const error = stoppers ? obstacle?.error : formError(this.#members, key);
    const values = valuesOf(this.#members, ({ view }) => view.value);
    const result = error ? ({ ok: false, field, error } as const) : ({ ok: true, values } as const);
    for (const resolve of this.#waiting.splice(0)) resolve(result);
  }

  submit(): Promise<SubmitResult<Fields>> {
    return new Promise((resolve) => {
      this.#waiting.push(resolve);
      if (this.disposed) return this.#end(undefined);
      this.#submit.start({ members: () => this.#submitMembers(), end: (stoppers) => this.#end(stoppers) });
    });
  }

  reset(values: Values): void {
    this.#submit.cancel();
    for (const member of this.#members) {
      member.field.reset((Object.hasOwn(values, member.name) ? values[member.name] : member.first) ?? null);
      member.runner.abortOvertakenSave();
      member.first = member.runner.view.value;
    }
    this.#update();
  }

  watch(listener: Listener): void {
    this.#listeners.add(listener);
  }

  unwatch(listener: Listener): void {
    this.#listeners.delete(listener);
  }

  dispose(): void {
    if (this.disposed) return;
    this.disposed = true;
    this.#submit.cancel();
    for (const { runner } of this.#members) runner.unwatch(this.#update);
    for (const listener of [...this.#listeners]) listener();
  }
}
