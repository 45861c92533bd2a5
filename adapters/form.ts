import type { Observable } from 'rxjs';
import { createActor } from 'xstate';
import type { Discarded } from '../machines/field-context.js';
import {
  firstProblem,
  formMachine,
  type FormContext,
  type FormEvent,
  type FormState,
} from '../machines/form.js';
import { say, type FieldError } from '../src/messages.js';
import { logError, wrongOption } from '../src/settings.js';
import { same } from '../src/values/order.js';
import type { FieldRunner, Inspect } from './field-runner.js';
import { runnerOf, type Field } from './field.js';
import { changesOf } from './stream.js';

/** Fields by name. Their order is the order in which errors are reported. */
export type Fields = Readonly<Record<string, { getSnapshot(): { readonly value: unknown } }>>;

export type FormValues<F extends Fields> = {
  readonly [Name in keyof F]: ReturnType<F[Name]['getSnapshot']>['value'];
};

export interface FormOptions<F extends Fields> {
  readonly fields: F;
  /** Rules across fields. It gives messages by field name, or one message for the whole form. */
  readonly validate?:
    | ((
        values: FormValues<F>,
      ) =>
        | { readonly [Name in keyof F]?: string | null | undefined | false }
        | string
        | null
        | undefined
        | false
        | void)
    | undefined;
  readonly id?: string | undefined;
  readonly inspect?: Inspect | undefined;
  /** Receives what `validate` or a subscriber throws. The default is `console.error`. */
  readonly onError?: ((error: unknown) => void) | undefined;
}

export interface FormSnapshot<F extends Fields> {
  readonly state: FormState;
  readonly values: FormValues<F>;
  readonly valid: boolean;
  /** A field has a draft, or a value other than its first. */
  readonly dirty: boolean;
  readonly errors: { readonly [Name in keyof F]?: FieldError };
  /** The error of a rule that names no field. */
  readonly error: FieldError | null;
}

export type SubmitResult<F extends Fields> =
  | { readonly ok: true; readonly values: FormValues<F> }
  /** `field` is the first one at fault, or `null` if the fault is the whole form's. */
  | { readonly ok: false; readonly field: (keyof F & string) | null; readonly error: FieldError };

export interface Form<F extends Fields> {
  readonly fields: F;
  readonly snapshot$: Observable<FormSnapshot<F>>;
  readonly values$: Observable<FormValues<F>>;
  readonly valid$: Observable<boolean>;
  readonly dirty$: Observable<boolean>;
  getSnapshot(): FormSnapshot<F>;
  /** Commits every valid draft, waits for saves, and gives the values or the first problem. It never rejects. */
  submit(): Promise<SubmitResult<F>>;
  /** Restores the first values. Any that are given become the new first values. */
  reset(values?: Partial<FormValues<F>>): void;
  /** Lets go of the fields, which live on. */
  dispose(): void;
}

const custom = (message: unknown): FieldError | null =>
  typeof message === 'string' && message ? { code: 'custom', message } : null;

/** Groups fields, with rules across them and one submit. */
export function createForm<F extends Fields>(options: FormOptions<F>): Form<F> {
  const { fields, validate, inspect, id, onError = logError } = options;
  if (typeof fields !== 'object' || !fields) wrongOption('fields', 'an object of fields by name', fields);
  const members = Object.entries(fields).map(([name, field]) => {
    const runner = runnerOf(field as Field<unknown>);
    return { name, field: field as Field<unknown>, runner, first: runner.context.value };
  });
  const byName = (read: (runner: FieldRunner<unknown>) => unknown) =>
    Object.fromEntries(members.map(({ name, runner }) => [name, read(runner)])) as FormValues<F>;
  const sameValues = (a: FormValues<F>, b: FormValues<F>) =>
    members.every(({ name, runner }) => same(runner.context.settings.format, a[name], b[name]));
  const reported = new WeakSet<Discarded>();
  const listeners = new Set<(alive?: unknown) => void>();
  let waiting: ((result: SubmitResult<F>) => void)[] = [];
  let checked: { values: FormValues<F>; result: unknown } | undefined;

  /** Rules see what a submit would send: valid drafts in place of the values that they would replace. */
  function applyRules(): unknown {
    const values = byName(({ context }) => (context.verdict.error ? context.value : context.verdict.value));
    if (checked && sameValues(checked.values, values)) return checked.result;
    try {
      checked = { values, result: validate?.(values) };
    } catch (error) {
      onError(error);
      checked = { values, result: 'These values could not be checked.' };
    }
    return checked.result;
  }

  function lossOf({ state, context: { discarded, settings } }: FieldRunner<unknown>): FieldError | null {
    if (state !== 'reverted' || !discarded || discarded.reason === 'escape' || reported.has(discarded))
      return null;
    const details = {
      text: settings.format.sensitive ? '' : discarded.text,
      message: discarded.error?.message,
    };
    return { code: discarded.error?.code ?? 'custom', message: say('reverted', details, settings) };
  }

  function status(): FormContext {
    const rules = applyRules();
    return {
      error: custom(rules),
      members: members.map(({ name, runner }) => {
        const { verdict, edited } = runner.context;
        return {
          name,
          saving: runner.state === 'committing' && !runner.disposed,
          committable: edited && !verdict.error && !runner.disposed,
          error:
            verdict.error ??
            (typeof rules === 'object' ? custom((rules as Record<string, unknown> | null)?.[name]) : null),
          loss: lossOf(runner),
        };
      }),
    };
  }

  const actor = createActor(formMachine, {
    input: status(),
    ...(id && { id }),
    ...(inspect && { inspect }),
  }).start();

  function readSnapshot(before?: FormSnapshot<F>): FormSnapshot<F> {
    const { value: state, context } = actor.getSnapshot();
    const errors = Object.fromEntries(
      context.members.flatMap(({ name, error }) => (error ? [[name, error]] : [])),
    );
    const values = byName((runner) => runner.context.value);
    const next = {
      state,
      values: before && sameValues(before.values, values) ? before.values : values,
      valid: !context.error && Object.keys(errors).length === 0,
      dirty: members.some(
        ({ runner, first }) =>
          runner.snapshot.edited || !same(runner.context.settings.format, first, runner.context.value),
      ),
      errors: errors as FormSnapshot<F>['errors'],
      error: context.error,
    };
    const summary = ({ state, dirty, errors, error }: FormSnapshot<F>) =>
      JSON.stringify([state, dirty, errors, error]);
    return before?.values === next.values && summary(before) === summary(next) ? before : next;
  }
  let snapshot = readSnapshot();

  function answer(result: SubmitResult<F>): void {
    for (const resolve of waiting) resolve(result);
    waiting = [];
  }
  const abandon = (message: string) => answer({ ok: false, field: null, error: custom(message)! });

  function send(event: FormEvent): void {
    if (source.disposed) return;
    const before = actor.getSnapshot().value;
    actor.send(event);
    const { value: state, context } = actor.getSnapshot();
    snapshot = readSnapshot(snapshot);
    if (state === 'committing' && (before !== 'committing' || event.type === 'committed')) {
      // Only the submit itself retries a failed save. A later round would retry it for ever.
      for (const { field, runner } of members)
        if (runner.context.edited && (event.type === 'submit' || !runner.context.verdict.error))
          field.commit();
      update();
      return send({ type: 'committed' });
    }
    if (state === 'submitted') answer({ ok: true, values: snapshot.values });
    if (state === 'invalid') {
      const problem = firstProblem(context)!;
      const discarded = members.find(({ name }) => name === problem.field)?.runner.context.discarded;
      if (discarded) reported.add(discarded);
      answer({ ok: false, ...problem });
    }
    for (const listener of [...listeners]) listener(event);
  }

  function update(): void {
    const next = status();
    const unchanged = JSON.stringify(next) === JSON.stringify(actor.getSnapshot().context);
    if (!unchanged || readSnapshot(snapshot) !== snapshot) send({ type: 'update', status: next });
  }
  for (const { runner } of members) runner.watch(update);

  const source = {
    watch: listeners.add.bind(listeners),
    unwatch: listeners.delete.bind(listeners),
    disposed: false,
    report: onError,
  };
  const stream = <Item>(read: () => Item) => changesOf(source, read);

  return {
    fields,
    snapshot$: stream(() => snapshot),
    values$: stream(() => snapshot.values),
    valid$: stream(() => snapshot.valid),
    dirty$: stream(() => snapshot.dirty),
    getSnapshot: () => snapshot,
    submit: () =>
      new Promise((resolve) => {
        update();
        waiting.push(resolve);
        if (source.disposed) abandon('The form has been disposed.');
        send({ type: 'submit' });
      }),
    reset(values = {}) {
      abandon('The form was reset.');
      send({ type: 'reset' });
      for (const member of members) {
        const first = Object.hasOwn(values, member.name) ? values[member.name] : member.first;
        member.field.setValue(first);
        member.first = member.runner.context.value;
      }
      update();
    },
    dispose() {
      if (source.disposed) return;
      source.disposed = true;
      abandon('The form has been disposed.');
      for (const { runner } of members) runner.unwatch(update);
      actor.stop();
      for (const listener of [...listeners]) listener();
    },
  };
}
