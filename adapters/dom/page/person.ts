import { Subscription } from 'rxjs';
import type { Cause } from '../../field/stops.js';
import { isImeKey } from '../streams/keys.js';

// What the person at a window is doing, as far as a submit and a message have to know.

export const PERSON_EVENTS = [
  'mousedown',
  'mouseup',
  'dragend',
  'click',
  'keydown',
  'keypress',
  'beforeinput',
];

const BUTTON = 'button,a,[role=button],[role=menuitem],[type=submit],[type=button],[type=image]';

/** A press with no release for this long has lost it, as one that opens a native menu does. */
const LONGEST_PRESS = 3000;

class Person {
  cause: Cause;
  /** Ends when the click of the mouse button that is down has found its target. */
  press: Subscription | undefined;
  /** The keys are real ones, so a click that a script makes is not the person's. In a test tool none is real. */
  #isReal = false;
  /** The latest gesture is a key, whose `keypress` and click may still come. */
  #key: { isUnderWay: boolean } | undefined;

  hear(event: Event): void {
    if (event.type === 'mousedown') this.#press(event as MouseEvent);
    else if (event.type === 'click') this.#click(event);
    else if (event.type === 'keydown') this.#keyDown(event as KeyboardEvent);
    else if (event.type === 'keypress') this.#prolong();
    else if (event.type === 'beforeinput') this.#type(event as InputEvent);
    else {
      const { press } = this;
      setTimeout(() => this.press === press && this.#release());
    }
  }

  #begin(target: EventTarget | undefined) {
    const gesture = { target: target && new WeakRef(target), isUnderWay: true };
    setTimeout(() => (gesture.isUnderWay = false));
    return (this.cause = gesture);
  }

  /** A browser may send a key's `keypress`, on which it submits, in a later task than its `keydown`. */
  #prolong(): void {
    const key = this.#key;
    if (!key || key.isUnderWay) return;
    key.isUnderWay = true;
    setTimeout(() => (key.isUnderWay = false));
  }

  #press({ button }: MouseEvent): void {
    this.#release();
    // What the press sets off, such as an autosave as a field is left, is not the click's doing.
    [this.cause, this.#key] = [null, undefined];
    if (button) return;
    const timer = setTimeout(() => this.#release(), LONGEST_PRESS);
    this.press = new Subscription(() => clearTimeout(timer));
  }

  #release(): void {
    const { press } = this;
    this.press = undefined;
    press?.unsubscribe();
  }

  #click(event: Event): void {
    this.#release();
    // Enter clicks the form's button as a part of the same gesture.
    if (this.#key?.isUnderWay || (this.#isReal && !event.isTrusted)) return;
    this.#key = undefined;
    this.#begin(event.composedPath().find((node) => (node as Element).matches?.(BUTTON)));
  }

  #keyDown(event: KeyboardEvent): void {
    this.#release();
    this.#isReal ||= event.isTrusted;
    // A held Enter is one gesture, and leaves no time to read a message.
    if (event.repeat && this.#key) return this.#prolong();
    const mayAsk = event.key === 'Enter' || ((event.ctrlKey || event.metaKey) && event.key?.length === 1);
    this.#key = mayAsk && !isImeKey(event) ? this.#begin(event.composedPath()[0]) : undefined;
    if (!this.#key) this.cause = null;
  }

  /** A paste is a shortcut too, and an Android keyboard may name no key. Enter is `insertLineBreak` even in an input. */
  #type({ inputType, isTrusted }: InputEvent): void {
    this.#isReal ||= isTrusted;
    if (inputType !== 'insertLineBreak') [this.cause, this.#key] = [null, undefined];
  }
}

const people = new WeakMap<object, Person>();

/** Takes note of one of a window's `PERSON_EVENTS`. */
export function hearPerson(view: object, event: Event): void {
  if (!people.has(view)) people.set(view, new Person());
  people.get(view)!.hear(event);
}

export const gestureIn = (view: object | null): Cause => (view ? people.get(view)?.cause : undefined);

/** Makes a change of layout at once, or else after the click that it would move a button away from. */
export function afterPress(view: object | null, change: () => void): void {
  const press = view && people.get(view)?.press;
  if (press) press.add(change);
  else change();
}
