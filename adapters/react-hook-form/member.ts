import type { ComponentField } from '../component/component-field.js';
import type { Obstacle } from '../submit/member.js';
import { beginsSubmit, checksOf, checkValidity, hearForm, type News } from './control.js';
import { Entry, type Place } from './entry.js';
import { Objection } from './objection.js';
import { enrol, nameOf, validateOnce } from './registration.js';
import { guardSubmits } from './submit.js';

/**
 * A field as a member of a react-hook-form form. The form keeps the value of a field that unmounts, so a member stays
 * for as long as it has a notice about that value.
 */
export class Member<T> {
  readonly entry: Entry<T>;
  readonly objection: Objection<T>;
  #hasInput = false;
  #leave: (() => void) | undefined;
  #endValidation: (() => void) | undefined;

  constructor(
    readonly component: ComponentField<T>,
    public place: Place,
    first: unknown,
  ) {
    this.entry = new Entry(component, () => this.place, first);
    this.objection = new Objection(component.runner, () => this.place);
    // This outlasts the component, since a draft is committed as it unmounts and a save may end later still.
    component.runner.watch(() => {
      if (this.#isMounted || nameOf(this.place.control, this) === this.place.name) this.entry.put();
      if (this.#isMounted) this.objection.show();
      else this.#linger();
    });
  }

  get #isMounted(): boolean {
    return this.objection.isMounted;
  }

  /** Chromium blurs an input as it is removed, and touching a row that has gone would bring it back. */
  touch(): void {
    if (this.#isMounted) this.place.onBlur();
  }

  /** Brings the field and the form into step after a render. */
  follow(): void {
    enrol(this.place.control, this.place.name, this);
    this.entry.follow();
    this.objection.show();
  }

  /** Says whether the form will fail the submit that is being stopped, which it does while the member is in it. */
  takeOver(obstacle: Obstacle): boolean {
    this.objection.handed = obstacle.error.message;
    return !!this.#leave;
  }

  gotInput(): void {
    this.#hasInput = true;
  }

  /** The form holds what a draft says, which must not become its value by going out of sight. */
  lostInput(): void {
    const { runner } = this.component;
    if (runner.view.edited) runner.send({ type: 'blur', policy: 'COMMIT_OR_REVERT' });
    this.#hasInput = false;
    if (!this.#isMounted) this.#linger();
  }

  /** After unmounting: leaves the form once nothing is left to stop a submit for, or the form has removed the field. */
  #linger(): void {
    if (this.#hasInput || !this.#leave) return;
    const { field, runner } = this.component;
    const isRemoved = nameOf(this.place.control, this) === undefined;
    const isNeeded = this.objection.isAnswering || runner.isSaving || runner.notices.current?.isSerious;
    if (isNeeded && !isRemoved) return;
    this.#leave();
    if (isRemoved) field.revert();
  }

  #hear(news: News, isReset: boolean, keepsValues: boolean): void {
    const { entry, objection, place } = this;
    const name = this.#isMounted ? place.name : nameOf(place.control, this);
    // Another row of a field array may have its name by now.
    if (name === place.name) entry.hear(news, isReset, keepsValues);
    if (beginsSubmit(news) && name !== undefined) {
      if (!this.#isMounted) this.#endValidation ??= validateOnce(place.control, name);
    } else if (news.isSubmitting === false) {
      objection.endSubmit();
      this.#endValidation = void this.#endValidation?.();
    }
    if (!this.#isMounted) this.#linger();
    else if (news.errors) objection.prevail();
  }

  /** Joins the form, and gives what to call when the component unmounts. */
  mount(): () => void {
    const { objection } = this;
    const { control } = this.place;
    const recheck = () => objection.runner.view.verdict.error && checkValidity(control);
    this.#leave?.();
    guardSubmits(control);
    const checks = checksOf(control).add(objection);
    const stopHearing = hearForm(control, (...heard) => this.#hear(...heard));
    this.#leave = () => {
      this.#leave = undefined;
      this.#endValidation = void this.#endValidation?.();
      checks.delete(objection);
      stopHearing();
      recheck();
    };
    objection.isMounted = true;
    recheck();
    return () => {
      objection.isMounted = false;
      recheck();
      // The form may unregister the field later in the same commit.
      queueMicrotask(() => this.#isMounted || this.#linger());
    };
  }
}
