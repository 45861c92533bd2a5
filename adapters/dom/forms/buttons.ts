import { dryRun } from '../../submit/submit.js';
import { closestIn, isSubmitButton } from '../page/person.js';
import { isClosedOff, renderedIn } from '../page/tree.js';
import { membersOf } from './members.js';
import { submitMembers } from './submit-members.js';
import { routeIn, scopeOf, stop, submitOf } from './submit.js';

// A page may send its values from a button's `click`, as htmx and most dialogs do. So that click is checked before any
// listener of the page's hears it.

export const MARKED = '[data-fieldwright-submit]:not([data-fieldwright-submit=false])';

/** The browser goes on to validate and submit, which is stopped and explained as any submit is. */
function guardSubmitButton(button: HTMLButtonElement, event: Event): void {
  const form = button.form!;
  for (const member of membersOf(form)) member.refresh();
  if (button.closest('[data-fieldwright-exempt]')) return;
  const stoppers = dryRun(submitMembers(scopeOf(form, button)));
  // A value that was invalid all along is one that the user can see, and the button may be a Cancel with no type.
  if (stoppers.some(([, { kind }]) => kind !== 'value')) event.stopImmediatePropagation();
}

function guardMarkedButton(button: HTMLElement, event: Event): void {
  const form = (button as HTMLButtonElement).form ?? renderedIn(button, 'form');
  const root = form ?? renderedIn(button, 'dialog,[role=dialog],[role=alertdialog]') ?? button.ownerDocument;
  const validation = button.hasAttribute('formnovalidate') ? 'skipped' : 'on';
  const [submit, resend] = [submitOf(button), () => isClosedOff(button) || button.click()];
  submit.start({ ...routeIn({ root, button, validation }), resend, retry: resend });
  if (submit.state !== 'submitted') stop(event);
}

/** A window and a closed shadow root in it both hear a click, and each sees its own part of the path. */
const guarded = new WeakSet<Event>();

export function guardClick(event: Event): void {
  const [marked, submit] = [closestIn(event, MARKED), event.composedPath().find(isSubmitButton)];
  if (guarded.has(event) || !(marked ?? submit)) return;
  guarded.add(event);
  if (marked) guardMarkedButton(marked as HTMLElement, event);
  else guardSubmitButton(submit as HTMLButtonElement, event);
}
