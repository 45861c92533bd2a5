import type { ComponentField } from '../component/component-field.js';
import { beginsSubmit, checksOf, checkValidity, hearForm } from './control.js';
import { Entry, type Place } from './entry.js';
import { Objection } from './objection.js';

/** A field as a member of a react-hook-form form. */
export class Member<T> {
  readonly entry: Entry<T>;
  readonly objection: Objection<T>;
  #joined = false;

  constructor(
    component: ComponentField<T>,
    public place: Place,
    first: unknown,
  ) {
    this.entry = new Entry(component, () => this.place, first);
    this.objection = new Objection(component.runner, () => this.place);
    // This outlasts the component, since a draft is committed as it unmounts and a save may end later still.
    component.runner.watch(() => {
      this.entry.put();
      if (this.#joined) this.objection.show();
    });
  }

  /** Chromium blurs an input as it is removed, and touching a row that has gone would bring it back. */
  touch(): void {
    if (this.#joined) this.place.onBlur();
  }

  /** Gives the way to leave the form. */
  join(): () => void {
    const { entry, objection } = this;
    const { control } = this.place;
    const recheck = () => objection.runner.context.verdict.error && checkValidity(control);
    const checks = checksOf(control).add(objection);
    const stopHearing = hearForm(control, (news, isReset) => {
      entry.hear(news, isReset);
      if (beginsSubmit(news)) objection.beginSubmit();
      else if (news.isSubmitting === false) objection.endSubmit();
      if (news.errors) objection.prevail();
    });
    this.#joined = true;
    recheck();
    return () => {
      this.#joined = false;
      checks.delete(objection);
      stopHearing();
      recheck();
    };
  }
}
