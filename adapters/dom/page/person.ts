import { Subscription } from 'rxjs';
import type { Trigger } from '../../../machines/submit.js';
import { perPage } from './tree.js';

// What the user of a page is doing, as far as a submit and a message have to know.

export const PERSON_EVENTS =
  'mousedown mouseup dragend click keydown keypress beforeinput reset cancel'.split(' ');

export const BUTTON = 'button,a,[role=button],[role=menuitem],[type=submit],[type=button],[type=image]';
const CANCEL = '[data-fieldwright-exempt]:not([data-fieldwright-note] *)';

const SCRIPT: Trigger = { by: 'script' };

/** A press with no release for this long has lost it, as one that opens a native menu does. */
const LONGEST_PRESS = 3000;

/** A dialog may fade for this long after its Cancel. */
const LONGEST_EXIT = 2000;

/** An input method reports 229 for each key that it handles. In Safari the confirming Enter has only that. */
export const isImeKey = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

export const isSubmitButton = (target: EventTarget): boolean =>
  /^(submit|image)$/.test((target as HTMLButtonElement).type) && !!(target as HTMLButtonElement).form;

export const closestIn = (event: Event, selector: string) =>
  event.composedPath().find((node) => (node as Element).matches?.(selector)) as Element | undefined;

class Person {
  /** Until a user has been seen, a call is all that there is to go by. */
  trigger: Trigger = { by: 'user' };
  /** The form that the browser is submitting for the gesture that is under way. */
  form: unknown;
  #isKey = false;
  /** Ends when the click of the mouse button that is down has found its target. What is added to it runs then, or at once. */
  press = Subscription.EMPTY;
  /** The latest thing that the user did, if it was a way to cancel. */
  #cancel: { readonly at: number; readonly within: WeakRef<EventTarget> | false } | undefined;
  /** The keys are real ones, so a click that a script makes is not the user's. In a test tool none is real. */
  #isReal = false;
  #gestures = 0;
  readonly #buttons = new WeakMap<EventTarget, number>();

  /** Whether an input with these ancestors is going at Escape, a reset, a dialog's `cancel` or an exempt button. */
  isCancelling(ancestors: readonly unknown[]): boolean {
    const { at = 0, within } = this.#cancel ?? {};
    return Date.now() - at < LONGEST_EXIT && (!within || ancestors.includes(within.deref()));
  }

  hear(event: Event): void {
    const { type, key, target } = event as KeyboardEvent;
    const press = this.press;
    if (type === 'mouseup' || type === 'dragend') return void setTimeout(() => press.unsubscribe());
    // A browser may send the `keypress` on which it submits in a later task than the `keydown`.
    if (type === 'keypress') return void (this.#isKey && this.trigger.gesture && this.#run(target));
    const within = /reset|cancel/.test(type) && new WeakRef(target!);
    const cancels = within || key === 'Escape' || (/mouse|click/.test(type) && closestIn(event, CANCEL));
    this.#cancel = cancels ? { at: Date.now(), within } : undefined;
    if (within) return;
    press.unsubscribe();
    if (type === 'click') return this.#click(event as MouseEvent);
    if (type === 'mousedown') return this.#mouseDown(event as MouseEvent);
    this.#isReal ||= event.isTrusted;
    if (type === 'keydown') this.#keyDown(event as KeyboardEvent);
    // A paste is a shortcut too, and an Android keyboard may name no key. Enter is `insertLineBreak` even in an input.
    else if ((event as InputEvent).inputType !== 'insertLineBreak') this.trigger = SCRIPT;
  }

  #begin(target: EventTarget | undefined, isKey: boolean): void {
    const gesture = ++this.#gestures;
    if (target && !this.#buttons.has(target)) this.#buttons.set(target, gesture);
    [this.trigger, this.#isKey] = [
      { by: 'user', gesture, button: target && this.#buttons.get(target) },
      isKey,
    ];
  }

  /** Until the end of this task, a submit is the latest gesture's. */
  #run(control?: EventTarget | null): void {
    const trigger: Trigger = (this.trigger = { ...this.trigger, by: 'user' });
    this.form = (control as HTMLButtonElement | null)?.form;
    const later: Trigger = { ...trigger, by: trigger.button ? 'either' : 'script' };
    setTimeout(() => this.trigger === trigger && ([this.trigger, this.form] = [later, undefined]));
  }

  #mouseDown({ button, detail }: MouseEvent): void {
    // What the press sets off, such as an autosave as a field is left, is not the click's doing.
    if (detail > 1 && this.trigger.gesture) this.#run();
    else this.trigger = SCRIPT;
    const timer = setTimeout(() => this.press.unsubscribe(), button ? 0 : LONGEST_PRESS);
    this.press = new Subscription(() => clearTimeout(timer));
  }

  #click(event: MouseEvent): void {
    const { by, gesture } = this.trigger;
    const isScripted = this.#isReal && !event.isTrusted;
    // A double click is one gesture, and so is Enter with its click on the form's button.
    const goesOn = gesture && (event.detail > 1 || (by === 'user' && (this.#isKey || isScripted)));
    if (!goesOn && isScripted) return;
    if (!goesOn) this.#begin(closestIn(event, BUTTON), false);
    this.#run(event.composedPath().find(isSubmitButton));
  }

  #keyDown(event: KeyboardEvent): void {
    const mayAsk = event.key === 'Enter' || ((event.ctrlKey || event.metaKey) && event.key?.length === 1);
    if (!mayAsk || isImeKey(event)) return void (this.trigger = SCRIPT);
    // A held Enter is one gesture, and leaves no time to read a message.
    if (!event.repeat || !this.trigger.gesture) this.#begin(event.composedPath()[0], true);
    this.#run();
  }
}

export const personAt = perPage('person', () => new Person());
