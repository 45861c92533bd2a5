import { Subscription } from 'rxjs';
import { createActor, type ActorOptions } from 'xstate';
import { submitMachine, type SubmitEvent, type Trigger } from '../../machines/submit.js';
import { plainValue, recordPass, recordStop, type Member, type Obstacle } from './member.js';

export type Stoppers<M = Member> = readonly (readonly [member: M, obstacle: Obstacle])[];

/** A way to submit: a native form, a button, `checkFields`, `createForm` or a form library. */
export interface Route<M extends Member = Member> {
  members(): readonly M[];
  /** Hears how the submit has ended. `stoppers` is empty if it may go on, and `undefined` if it was cancelled. */
  end(stoppers: Stoppers<M> | undefined, trigger: Trigger): void;
  /** Makes the submit again after a wait, in place of `end`, on a route that cannot wait for its answer. */
  resend?(): void;
  /** Makes a stopped autosave again. */
  retry?(): void;
  /** Nothing is sent when it passes, so the notices stay. */
  readonly onlyChecks?: boolean;
}

const NO_ROUTE: Route = { members: () => [], end() {} };

const isSaving = ({ runner }: Member) => runner?.isSaving;

/** Where no page has seen a user, a call is all that there is to go by. */
const triggerOf = (members: readonly Member[]): Trigger =>
  members.find(({ place }) => place)?.place!.trigger() ?? { by: 'user' };

const stoppersOf = (members: readonly Member[], trigger: Trigger) =>
  members.flatMap((member) => {
    const obstacle = !isSaving(member) && member.obstacle(trigger);
    return obstacle ? [[member, obstacle] as const] : [];
  });

/** Commits what can be committed, and gives what would stop a submit. It uses no notice up. */
export function dryRun(members: readonly Member[], trigger = triggerOf(members)): Stoppers {
  for (const member of members) member.commit?.(trigger, true);
  return stoppersOf(members, trigger);
}

/** Leads an inspector from an actor to what has stopped its submit. */
export const submitsByActor = new WeakMap<object, Submit>();

/** Runs the submit chart. A submit that has nothing to wait for has ended when `start` returns. */
export class Submit {
  trigger!: Trigger;
  stoppers: Stoppers = [];
  readonly #actor;
  #route = NO_ROUTE;
  #members: readonly Member[] = [];
  #hasWaited = false;
  /** What lasts as long as the present state. */
  #inState = new Subscription();

  constructor(
    options?: ActorOptions<typeof submitMachine>,
    readonly onState?: () => void,
  ) {
    const sayWaiting = () =>
      this.trigger.by !== 'script' && this.#inState.add(this.#members.find(isSaving)?.place?.showWait());
    this.#actor = createActor(submitMachine.provide({ actions: { sayWaiting } }), options).start();
    submitsByActor.set(this.#actor, this);
  }

  get state() {
    return this.#actor.getSnapshot().value;
  }

  /** It takes the place of a submit that is waiting. One that a commit sets off, as from `change`, joins that commit's. */
  start<M extends Member>(route: Route<M>): void {
    if (this.state === 'committing') return;
    [this.#route, this.#hasWaited] = [route, false];
    this.#send({ type: 'submit' });
  }

  cancel(): void {
    this.#send({ type: 'cancel' });
  }

  #send(event: SubmitEvent): void {
    const before = this.state;
    this.#actor.send(event);
    const { state } = this;
    if (state === before) return;
    this.#inState.unsubscribe();
    this.#inState = new Subscription();
    if (state === 'committing') this.#commit();
    else if (state === 'confirming') this.#confirm(this.#inState);
    else if (state === 'waiting') this.#watch(() => this.#check());
    else if (state === 'retrying') this.#later(this.#route.retry!);
    else if (state === 'submitted') this.#pass(this.#route, this.trigger);
    else if (state !== 'ready') this.#stop(this.#route, this.trigger, this.stoppers);
    else if (/committing|waiting|confirming/.test(before)) this.#route.end(undefined, this.trigger);
    // A form outlives its inputs, and must not keep those of its last submit alive.
    if (/ready|invalid|submitted/.test(this.state))
      [this.#route, this.#members, this.stoppers] = [NO_ROUTE, [], []];
    this.onState?.();
  }

  #commit(): void {
    this.#members = this.#route.members();
    const now = triggerOf(this.#members);
    // A submit is still the user's after a wait, unless they have gone on to something else.
    if (!this.#hasWaited || now.gesture !== this.trigger.gesture) this.trigger = now;
    for (const member of this.#members) {
      member.notices?.inspect?.(this.#actor);
      member.commit?.(this.trigger, !this.#hasWaited);
    }
    this.#check();
  }

  #check(hasChanged = false): void {
    this.stoppers = stoppersOf(this.#members, this.trigger);
    this.#send({
      type: 'check',
      hasObstacle: this.stoppers.length > 0,
      isSaving: this.#members.some(isSaving),
      hasDraft: this.#members.some(({ runner }) => runner?.view.edited && !runner.notices.absence),
      canRetry: this.trigger.by === 'script' && !!this.#route.retry,
      hasChanged,
    });
  }

  /** A reset cancels the submit, and so does a stop of the user's on another route. */
  #watch(check: () => void): void {
    const watcher = (event?: { type: string }) =>
      /reset|acknowledge/.test(`${event?.type}`) ? this.cancel() : check();
    this.#hasWaited = true;
    for (const { runner } of this.#members) {
      runner?.watch(watcher);
      this.#inState.add(() => runner?.unwatch(watcher));
    }
  }

  #confirm(inState: Subscription): void {
    const answers = this.#members.map((member) => member.confirm?.() ?? true);
    if (answers.every((answer) => answer === true)) return this.#send({ type: 'confirm' });
    this.#hasWaited = true;
    const next = (given: boolean[]) => this.#send({ type: given.every(Boolean) ? 'recheck' : 'cancel' });
    void Promise.all(answers).then((given) => inState.closed || next(given));
  }

  #pass(route: Route, trigger: Trigger): void {
    if (this.#hasWaited && route.resend) return this.#later(route.resend);
    if (trigger.by !== 'script' && !route.onlyChecks)
      for (const member of this.#members) recordPass(member, trigger);
    route.end([], trigger);
  }

  #stop(route: Route, trigger: Trigger, stoppers: Stoppers): void {
    for (const [member, obstacle] of stoppers)
      if (obstacle.kind === 'notice' && trigger.by !== 'script') recordStop(member, trigger);
    // The first comes last, so that it has focus and the note stands beside it.
    for (const [member, obstacle] of stoppers.toReversed())
      member.place?.showStop(obstacle.error.message, trigger, member === stoppers[0]![0]);
    const values = () => JSON.stringify(this.#members.map(plainValue));
    const unsent = this.state === 'postponed' && values();
    if (unsent) this.#watch(() => this.#check(values() !== unsent));
    route.end(stoppers, trigger);
  }

  /** A browser ignores a submit that is made during the event of another. */
  #later(act: () => void): void {
    const timer = setTimeout(act);
    this.#inState.add(() => clearTimeout(timer));
  }
}
