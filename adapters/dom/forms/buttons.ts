import { gestureIn } from '../page/person.js';
import { renderedIn, windowOf } from '../page/tree.js';
import { Gate } from './gate.js';
import { membersOf } from './members.js';
import { stop, stopsSubmit } from './submit.js';

// A page may send its values from a button's `click`, as htmx and most dialogs do. So that click passes the gate
// before any listener of the page's hears it.

const isSubmitButton = (target: EventTarget): boolean =>
  /^(submit|image)$/.test((target as HTMLButtonElement).type) && !!(target as HTMLButtonElement).form;

const isMarked = (target: EventTarget): boolean => {
  const mark = (target as Partial<Element>).getAttribute?.('data-fieldwright-submit');
  return typeof mark === 'string' && mark !== 'false';
};

/** The browser goes on to validate and submit, which is stopped and explained as any submit is. */
function guardSubmitButton(button: HTMLButtonElement, event: Event): void {
  const form = button.form!;
  for (const member of membersOf(form)) member.refresh();
  if (button.closest('[data-fieldwright-exempt]')) return;
  const stops = stopsSubmit(form, button);
  // A value that was invalid all along is one that the person can see, and the button may be a Cancel with no type.
  const gate = new Gate(
    form,
    gestureIn(windowOf(form)),
    (member, kind) => kind === 'draft' && stops(member, kind),
  );
  if (gate.isShut) event.stopImmediatePropagation();
}

/** The buttons whose click is waiting for a save. */
const waiting = new WeakSet<Element>();

function guardMarkedButton(button: HTMLElement, event: Event): void {
  const root =
    (button as HTMLButtonElement).form ??
    renderedIn(button, 'form') ??
    renderedIn(button, 'dialog,[role=dialog],[role=alertdialog]') ??
    button.ownerDocument;
  const gate = new Gate(root, gestureIn(windowOf(button)), () => !button.hasAttribute('formnovalidate'));
  const answer = gate.isShut ? gate.refuse() : gate.settle();
  if (answer !== true) stop(event);
  if (typeof answer === 'boolean' || waiting.has(button)) return;
  waiting.add(button);
  void answer.then((yes) =>
    setTimeout(() => {
      waiting.delete(button);
      if (yes && button.isConnected) button.click();
    }),
  );
}

/** A window and a closed shadow root in it both hear a click, and each sees its own part of the path. */
const guarded = new WeakSet<Event>();

export function guardClick(event: Event): void {
  const path = event.composedPath();
  const [marked, submit] = [path.find(isMarked), path.find(isSubmitButton)];
  if (guarded.has(event) || !(marked ?? submit)) return;
  guarded.add(event);
  if (marked) guardMarkedButton(marked as HTMLElement, event);
  else guardSubmitButton(submit as HTMLButtonElement, event);
}
