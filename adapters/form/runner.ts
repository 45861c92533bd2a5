import { createActor, type Actor } from 'xstate';
import { firstProblem, formMachine, type FormContext, type FormEvent } from '../../machines/form.js';
import { logError } from '../../src/messages/mistakes.js';
import { causeFor, acknowledge, prepare } from '../field/gate.js';
import type { Source } from '../field/stream.js';
import { formError, membersOf, type Member, type Values } from './members.js';
import { statusReader } from './rules.js';
import { snapshotOf } from './snapshot.js';
import type { Fields, FormOptions, FormSnapshot, SubmitResult } from './types.js';

type Listener = (alive?: unknown) => void;

/** Runs a form's machine: tells it how the fields stand, and does what its states ask for. */
export class FormRunner implements Source {
  snapshot: FormSnapshot<Fields>;
  disposed = false;
  readonly report: (error: unknown) => void;
  readonly #members: readonly Member[];
  readonly #status: () => FormContext;
  readonly #actor: Actor<typeof formMachine>;
  readonly #listeners = new Set<Listener>();
  readonly #waiting: ((result: SubmitResult<Fields>) => void)[] = [];

  constructor({ fields, validate, inspect, id, onError = logError }: FormOptions<Fields>) {
    this.report = onError;
    this.#members = membersOf(fields);
    this.#status = statusReader(this.#members, validate, onError);
    const input = this.#status();
    this.#actor = createActor(formMachine, { input, ...(id && { id }), ...(inspect && { inspect }) }).start();
    this.snapshot = snapshotOf(this.#members, 'ready', input);
    for (const { runner } of this.#members) runner.watch(this.#update);
  }

  #read(): FormSnapshot<Fields> {
    const { value, context } = this.#actor.getSnapshot();
    return snapshotOf(this.#members, value, context, this.snapshot);
  }

  readonly #update = (): void => {
    const status = this.#status();
    const unchanged = JSON.stringify(status) === JSON.stringify(this.#actor.getSnapshot().context);
    if (!unchanged || this.#read() !== this.snapshot) this.#send({ type: 'update', status });
  };

  #send(event: FormEvent): void {
    if (this.disposed) return;
    const before = this.#actor.getSnapshot().value;
    this.#actor.send(event);
    const { value: state, context } = this.#actor.getSnapshot();
    this.snapshot = this.#read();
    if (state === 'committing' && (before !== 'committing' || event.type === 'committed'))
      return this.#commitDrafts(event.type === 'submit');
    if (state === 'submitted') this.#answer({ ok: true, values: this.snapshot.values });
    if (state === 'invalid') this.#refuse(context);
    for (const listener of [...this.#listeners]) listener(event);
  }

  /** Only the submit itself retries a failed save. A later round would retry it for ever. */
  #commitDrafts(retrying: boolean): void {
    for (const { runner } of this.#members) if (retrying || !runner.context.verdict.error) prepare(runner);
    this.#update();
    this.#send({ type: 'committed' });
  }

  #refuse(context: FormContext): void {
    const problem = firstProblem(context)!;
    const member = this.#members.find(({ name }) => name === problem.field);
    if (member) {
      // That this submit was stopped is no news to the form, which stays `invalid` until something changes.
      member.runner.unwatch(this.#update);
      acknowledge(member.runner);
      member.runner.watch(this.#update);
      if (causeFor(member.runner)?.isUnderWay) member.runner.page!.reveal();
    }
    this.#answer({ ok: false, ...problem });
  }

  #answer(result: SubmitResult<Fields>): void {
    for (const resolve of this.#waiting.splice(0)) resolve(result);
  }

  #abandon(key: 'form.reset' | 'form.disposed'): void {
    this.#answer({ ok: false, field: null, error: formError(this.#members, key) });
  }

  submit(): Promise<SubmitResult<Fields>> {
    return new Promise((resolve) => {
      this.#update();
      this.#waiting.push(resolve);
      if (this.disposed) this.#abandon('form.disposed');
      this.#send({ type: 'submit' });
    });
  }

  reset(values: Values): void {
    this.#abandon('form.reset');
    this.#send({ type: 'reset' });
    for (const member of this.#members) {
      member.field.reset((Object.hasOwn(values, member.name) ? values[member.name] : member.first) ?? null);
      member.first = member.runner.context.value;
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
    this.#abandon('form.disposed');
    for (const { runner } of this.#members) runner.unwatch(this.#update);
    this.#actor.stop();
    for (const listener of [...this.#listeners]) listener();
  }
}
