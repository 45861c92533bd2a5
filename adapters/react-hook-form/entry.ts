import { get, type Control } from 'react-hook-form';
import { hasDraft } from '../../machines/field-context.js';
import type { ComponentField } from '../component/component-field.js';
import type { WriteMode } from '../component/controlled-value.js';
import { readExternal, sameExternal } from '../component/external-value.js';
import { checkValidity, isDirtyIn, putDraft, setsValue, valueIn, type News } from './control.js';

/** Where a field is in its form, as of the latest render. */
export interface Place {
  readonly control: Control;
  readonly name: string;
  readonly disabled: boolean | undefined;
  /** Tells the form of a change, with all that follows: `watch`, dirtiness and validation. */
  onChange(value: unknown): void;
  onBlur(): void;
  render(): void;
}

/** Errors of a draft that says just what the person meant. */
const READ_RIGHTLY = ['tooLow', 'tooHigh', 'custom'];

/**
 * Keeps a form's value in step with a field's text. The form always holds what the text says, so that nothing can
 * read the old value, and is told of it when the person has finished the entry.
 */
export class Entry<T> {
  /** The form's value when there is no draft. */
  #settled: unknown;
  /** What was last put in the form or taken from it. */
  #held: unknown;
  #isUnreported = false;
  #busy = false;

  constructor(
    readonly component: ComponentField<T>,
    readonly place: () => Place,
    first: unknown,
  ) {
    this.#held = this.#settled = first;
  }

  /** A form whose default is `''` gets that back, so that an emptied field is not dirty. */
  #inForm(value: T | null): unknown {
    const { control, name } = this.place();
    return value ?? (get(control._defaultValues, name) === '' ? '' : null);
  }

  #shown(): unknown {
    const { view } = this.component.runner;
    if (!hasDraft(view)) return this.#settled;
    const { error, value } = view.verdict;
    const said = !error || READ_RIGHTLY.includes(error.code) ? value : null;
    return said === view.value && !view.fault ? this.#settled : this.#inForm(said);
  }

  /** Whether something else has changed the form's value, or moved this field's row. The form keeps copies of objects. */
  #isOvertaken(): boolean {
    const { control, name } = this.place();
    const { format } = this.component.runner.view.settings;
    const value = valueIn(control, name);
    return (
      !Object.is(value, this.#held) &&
      !sameExternal(format, readExternal(value, format), readExternal(this.#held, format))
    );
  }

  #take(how: WriteMode): void {
    const { control, name } = this.place();
    this.#held = this.#settled = valueIn(control, name);
    this.#isUnreported = false;
    this.component.value.write(this.#held, how);
  }

  /** The field has a new value. */
  settle(value: T | null): void {
    this.#settled = this.#inForm(value);
    this.#isUnreported = true;
  }

  /** Brings the form up to date with the field. */
  put(): void {
    const { view } = this.component.runner;
    const { control, name, onChange } = this.place();
    const shown = this.#shown();
    const isNew = !Object.is(shown, this.#held);
    const isFinished = !hasDraft(view) || (view.errorsShown && !!view.verdict.error);
    if (!(isNew || (isFinished && this.#isUnreported)) || this.#isOvertaken()) return;
    this.#held = shown;
    this.#isUnreported = !isFinished;
    this.#busy = true;
    if (isFinished) onChange(shown);
    else putDraft(control, name, shown);
    this.#busy = false;
    checkValidity(control);
  }

  /** Brings the field up to date with the form. Its name must be current, which it is after a render. */
  follow(): void {
    if (this.#isOvertaken()) this.#take('setValue');
    else this.put();
  }

  hear(news: News, isReset: boolean, keepsValues: boolean): void {
    if (this.#busy) return;
    const { control, name, render } = this.place();
    const isOvertaken = this.#isOvertaken();
    const { view } = this.component.runner;
    const drafting = hasDraft(view);
    // An autosave resets the form to what it has saved, perhaps between two keys. `keepDirtyValues` leaves the field dirty.
    const isKept = keepsValues || (view.focused && view.asTyped && !drafting) || isDirtyIn(control, name);
    if (isReset && (isOvertaken || !isKept)) this.#take('reset');
    else if (news.name === name && (isOvertaken || (drafting && setsValue(news)))) this.#take('setValue');
    // A reset forgets every field until it renders. A row that has moved learns its name from a render.
    if (isReset || this.#isOvertaken()) render();
  }
}
