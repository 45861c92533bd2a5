import { saveFailed } from '../../../machines/field-updates.js';
import { acknowledge, obstacleOf, prepare, saveEnded, type Obstacle } from '../../field/gate.js';
import { isPersons, mayBePersons, type Cause } from '../../field/stops.js';
import type { Binding } from '../page/binding.js';
import { goneFrom, type Pending } from '../notices/registry.js';
import { missedEdit } from '../streams/catch-up.js';
import { isActive, isDisabled, ofForm } from '../page/tree.js';
import { isShownFor } from '../presenter/copies.js';
import { membersUnder } from './members.js';

// The gate for all the fields under an element, and for the notices of inputs that have gone from it.

/** Whether a field's invalid draft or invalid value stops this submit. A notice always does. */
export type Stops = (member: Binding, kind: 'draft' | 'value') => boolean;

/** A framework shows an error only when it next renders. The browser's bubble is for a page that then shows none. */
function reportUnlessShown({ element, runner }: Binding): void {
  const { error } = runner.context.verdict;
  if (isActive(element) && !(error && isShownFor(element, error.message))) element.reportValidity();
}

/** Takes the person to a field's error. The browser's bubble shows it, unless the page has chosen how errors look. */
function showError(member: Binding): void {
  const { element, options, host } = member;
  const { form } = host.control ?? element;
  const mayShowItself = !form || ofForm(form, 'noValidate');
  const showsItself = mayShowItself && (options.message || options.notes === false);
  const waitsForRender = mayShowItself && !showsItself && host.holdsValue;
  if (waitsForRender) setTimeout(() => reportUnlessShown(member));
  if (showsItself || waitsForRender || (host.control ?? element).reportValidity()) element.focus();
  member.runner.page?.reveal();
}

export class Gate {
  readonly #members: readonly Binding[];
  readonly #gone: readonly Pending[];
  readonly #stopping: readonly (readonly [Binding, Obstacle])[];
  readonly #stoppingGone: readonly Pending[];

  /** Commits what can be committed, and finds what is in the way. */
  constructor(
    root: Node & ParentNode,
    readonly cause: Cause,
    stops: Stops = () => true,
  ) {
    this.#members = membersUnder(root).filter(({ element }) => !isDisabled(element));
    for (const member of this.#members) {
      // A timer must not end a composition.
      if (isPersons(cause) || member.editPhase === 'still')
        for (const event of missedEdit(member)) member.runner.send(event);
      prepare(member.runner, cause);
    }
    this.#stopping = this.#members.flatMap((member) => {
      const obstacle = obstacleOf(member.runner, cause);
      if (!obstacle || obstacle.kind === 'saving') return [];
      const counts = obstacle.kind === 'notice' || (!member.element.readOnly && stops(member, obstacle.kind));
      return counts ? [[member, obstacle] as const] : [];
    });
    this.#gone = goneFrom(root);
    this.#stoppingGone = this.#gone.filter((each) => each.obstacle(cause)?.kind === 'notice');
  }

  get isShut(): boolean {
    return this.#stopping.length + this.#stoppingGone.length > 0;
  }

  /**
   * Gives each notice its turn, and takes the person to the first field that is in the way. Where the submit `mayGoOn`
   * to a form library that will fail it itself, that is left to the library, and this gives `true`.
   */
  refuse(mayGoOn = false): boolean {
    const { cause } = this;
    const willing = this.#stopping.map(([{ host }, obstacle]) => !!host.takesOver?.(obstacle));
    for (const [{ runner }] of this.#stopping) acknowledge(runner, cause);
    const takenOver =
      [...willing, ...this.#stoppingGone.map((each) => each.stop(cause))].every(Boolean) && mayGoOn;
    const [member, obstacle] = this.#stopping[0] ?? [];
    if (!member) {
      if (mayBePersons(cause)) this.#stoppingGone[0]?.sayStopped();
      return takenOver;
    }
    // A submit that comes a while after a click may be the person's, so its error is shown. A timer's moves nothing.
    if (obstacle!.kind !== 'notice' && mayBePersons(cause) && !takenOver) showError(member);
    else if (isPersons(cause)) member.runner.page?.reveal();
    else if (mayBePersons(cause)) member.runner.page?.sayStopped(cause);
    return takenOver;
  }

  /**
   * Whether an open gate can be passed now. A promise has to wait for a save or for the application, and then says
   * whether to ask again.
   */
  settle(): boolean | Promise<boolean> {
    const members = this.#members;
    const saves = [
      ...members.flatMap(({ runner }) => (obstacleOf(runner)?.kind === 'saving' ? saveEnded(runner) : [])),
      ...this.#gone.flatMap((each) => (each.obstacle(this.cause)?.kind === 'saving' ? each.saveEnded() : [])),
    ];
    const answers = saves.length ? saves : members.map(({ host }) => host.settle?.() ?? true);
    if (answers.every((answer) => answer === true)) {
      // Every notice has had its turn, and the values are on their way.
      if (mayBePersons(this.cause)) for (const each of this.#gone) each.withdraw();
      return true;
    }
    const declined = members[answers.indexOf(false)];
    if (declined) return this.#decline(declined);
    return Promise.all(answers).then((given) => {
      // Asking again would try a failed save again, for ever.
      const failed = members.find(({ runner }) => saveFailed(runner.context));
      return failed ? this.#decline(failed) : given.every(Boolean);
    });
  }

  #decline(member: Binding): false {
    if (mayBePersons(this.cause)) showError(member);
    return false;
  }
}
