import type { AbstractControl, ValidationErrors } from '@angular/forms';
import type { WriteMode } from '../component/controlled-value.js';
import type { FieldSnapshot } from '../field/runner.js';

type Snapshot = FieldSnapshot<unknown>;

/** While there is an error, the control's value is not the one on show. That holds during a save as well. */
function errorsOf({ error, state }: Snapshot): ValidationErrors | null {
  if (error) return { fieldwright: error };
  return state === 'committing' ? { fieldwrightSaving: true } : null;
}

/** Signal Forms gives a validator a stand-in for a control, which can only be read. */
const isReadOnly = (control: AbstractControl<unknown>): boolean => !control.markAsDirty;

/** What a field and its Angular form control tell each other. */
export class ControlLink {
  onTouched: (() => void) | undefined;
  onVerdict: (() => void) | undefined;
  #onChange: ((value: unknown) => void) | undefined;
  #control: AbstractControl<unknown> | undefined;
  /** The listeners are that control's. Angular swaps in others as it lets go of it. */
  #connected = false;
  /** The latest value to pass either way. */
  #value: unknown;
  /** The errors that the control has, as JSON. */
  #errors = 'null';
  #focused = false;
  #receiving = false;

  constructor(readonly onNewErrors: () => void) {}

  connect(onChange: (value: unknown) => void): void {
    this.#onChange = onChange;
    this.#connected = false;
  }

  validate(control: AbstractControl<unknown>, snapshot: Snapshot): ValidationErrors | null {
    const errors = errorsOf(snapshot);
    this.#control = control;
    this.#connected = true;
    if (JSON.stringify(errors) !== this.#errors) this.onNewErrors();
    this.#errors = JSON.stringify(errors);
    return errors;
  }

  /**
   * Angular writes alike for `reset` and `setValue`, but a control that has been reset is pristine and untouched.
   * The value that it held already is a store writing the form back, which must not replace an entry by the old value.
   */
  receive(value: unknown, take: (how: WriteMode) => void): void {
    const isFresh = !this.#connected || (this.#control!.pristine && this.#control!.untouched);
    const isEcho = Object.is(value, this.#value);
    this.#value = value;
    this.#receiving = true;
    take(isFresh ? 'reset' : isEcho ? 'receive' : 'setValue');
    this.#receiving = false;
  }

  /** Passes on a value that the person has committed. */
  give(value: unknown): void {
    this.#value = value;
    // A draft is committed as its input is destroyed, and a save can end later still.
    if (this.#control && !this.#connected) return this.#control.setValue(value);
    this.#onChange?.(value);
    if (!this.#focused) this.flush();
  }

  /** With `updateOn: 'blur'` a value waits for a blur, which Enter does not cause and a save outlasts. */
  flush(): void {
    if (this.#control?.updateOn === 'blur' && !Object.is(this.#control.value, this.#value)) this.touch();
  }

  touch(): void {
    if (this.#connected || !this.#control) this.onTouched?.();
  }

  follow(snapshot: Snapshot): void {
    this.#focused = snapshot.focused;
    const control = this.#control!;
    // A control validates by itself after it has written a value, and Signal Forms does not.
    if (!this.#connected || (this.#receiving && !isReadOnly(control))) return;
    if (snapshot.edited && control.pristine && !this.#receiving) {
      // Any change makes a signal field dirty, even to the value that it has.
      if (isReadOnly(control)) this.#onChange?.(control.value);
      else control.markAsDirty();
    }
    if (JSON.stringify(errorsOf(snapshot)) !== this.#errors) this.onVerdict?.();
  }
}
