import { dueError, noticeOf } from '../../src/field/message.js';
import type { FieldRunner } from '../field/runner.js';
import { checkValidity, clearError, ERROR_TYPE, errorIn, type Check } from './control.js';
import type { Place } from './entry.js';

/** What a field has against its form: an error for as long as it lasts, and a discard or an adjustment for one submit. */
export class Objection<T> implements Check {
  /** What the `handleSubmit` that is going on has against the field, once that is known. */
  #answer: Promise<string | undefined> | undefined;
  /** What the form's own `submit` event was stopped for, on its way to `handleSubmit`. */
  handed: string | undefined;
  #wasValid: boolean;
  /** A field that has unmounted has only its notice against the form, as nobody could mend an error. */
  isMounted = false;

  constructor(
    readonly runner: FieldRunner<T>,
    readonly place: () => Place,
  ) {
    this.#wasValid = !runner.view.verdict.error;
  }

  get name(): string {
    return this.place().name;
  }

  get isAnswering(): boolean {
    return !!(this.#answer ?? this.handed);
  }

  /** Gives the function that answers this submit's validation. */
  beginSubmit(): (message: string | undefined) => void {
    let answer!: (message: string | undefined) => void;
    [this.#answer, this.handed] = [new Promise((resolve) => (answer = resolve)), undefined];
    return answer;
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
    const error = this.isMounted ? this.runner.view.verdict.error : null;
    return this.place().disabled ? undefined : error ? error.message || error.code : notice;
  }

  /** Keeps the form's error for this field the same as the field's, whatever the form's `mode`. */
  show(): void {
    const { view } = this.runner;
    const { control, name, disabled } = this.place();
    const shown = errorIn(control, name);
    const due = disabled ? null : dueError(view);
    const standing = disabled ? '' : (view.verdict.error?.message ?? noticeOf(view));
    const isValid = !view.verdict.error;
    const turned = isValid !== this.#wasValid;
    // During a submit, the error may be that of an earlier field of this name.
    const isOutdated = !this.#answer && shown?.type === ERROR_TYPE && shown.message !== standing;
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
    if (shown && shown.type !== ERROR_TYPE && this.runner.view.edited) this.show();
  }
}
