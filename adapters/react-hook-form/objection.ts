import { dueError, noticeOf } from '../../src/field/message.js';
import { same } from '../../src/values/order.js';
import { heed, obstacleOf, prepare, type Obstacle } from '../field/gate.js';
import type { FieldRunner } from '../field/runner.js';
import { checkValidity, clearError, ERROR_TYPE, errorIn, type Check } from './control.js';
import type { Place } from './entry.js';

function saveEnded<T>(runner: FieldRunner<T>): Promise<void> {
  return new Promise((resolve) => {
    runner.watch(function check() {
      if (obstacleOf(runner)?.kind === 'saving') return;
      runner.unwatch(check);
      resolve();
    });
  });
}

/** What a field has against its form: an error for as long as it lasts, and a discard or an adjustment for one submit. */
export class Objection<T> implements Check {
  /** The gate's answer to the `handleSubmit` that is going on. */
  #answer: Promise<string | undefined> | undefined;
  /** A notice for which the form's own `submit` event was stopped, on its way to `handleSubmit`. */
  #handed: string | undefined;
  #wasValid: boolean;

  constructor(
    readonly runner: FieldRunner<T>,
    readonly place: () => Place,
  ) {
    this.#wasValid = !runner.context.verdict.error;
  }

  get name(): string {
    return this.place().name;
  }

  takeOver(obstacle?: Obstacle): void {
    this.#handed = obstacle?.kind === 'notice' ? obstacle.error.message : undefined;
  }

  async #askGate(): Promise<string | undefined> {
    const { runner } = this;
    const handed = this.#handed === noticeOf(runner.context) ? this.#handed : undefined;
    this.#handed = undefined;
    prepare(runner);
    const sent = runner.context.verdict.value;
    if (obstacleOf(runner)?.kind === 'saving') await saveEnded(runner);
    const obstacle = obstacleOf(runner);
    heed(runner);
    if (obstacle?.kind === 'notice') return obstacle.error.message;
    // `handleSubmit` took its copy of the values before the save corrected this one.
    const isStale = !obstacle && !same(runner.context.settings.format, sent, runner.context.value);
    return isStale ? noticeOf(runner.context) : handed;
  }

  beginSubmit(): void {
    if (!this.place().disabled) this.#answer = this.#askGate();
  }

  endSubmit(): void {
    const answer = this.#answer;
    this.#answer = undefined;
    // A notice must not leave the form invalid, or a button that `isValid` disables could never send it again.
    void answer?.then((message) => message && checkValidity(this.place().control));
  }

  async complaint(): Promise<string | undefined> {
    // The commit with which a submit begins is validated too, before there is an answer to wait for.
    await undefined;
    const notice = await this.#answer;
    const { error } = this.runner.context.verdict;
    return this.place().disabled ? undefined : error ? error.message || error.code : notice;
  }

  /** Keeps the form's error for this field the same as the field's, whatever the form's `mode`. */
  show(): void {
    const { context } = this.runner;
    const { control, name, disabled } = this.place();
    const shown = errorIn(control, name);
    const due = disabled ? null : dueError(context);
    const standing = disabled ? '' : (context.verdict.error?.message ?? noticeOf(context));
    const isValid = !context.verdict.error;
    const turned = isValid !== this.#wasValid;
    const isOutdated = shown?.type === ERROR_TYPE && shown.message !== standing;
    this.#wasValid = isValid;
    if (due && shown?.message !== due.message)
      control.setError(name, { type: ERROR_TYPE, message: due.message });
    else if (isOutdated) clearError(control, name);
    if (turned || isOutdated) checkValidity(control);
  }

  /** A rule such as `required` finds fault with the `null` of an unreadable draft, and the field knows better why. */
  prevail(): void {
    const { control, name } = this.place();
    const shown = errorIn(control, name);
    if (shown && shown.type !== ERROR_TYPE && this.runner.context.edited) this.show();
  }
}
