import { EMPTY, filter, from, ignoreElements, switchMap, tap, type Observable } from 'rxjs';
import { gestureIn } from '../page/person.js';
import { nextTask } from '../page/sources.js';
import { ofForm, windowOf } from '../page/tree.js';
import { Gate, type Stops } from './gate.js';
import type { FormStream } from './members.js';

type Submitter = Element | null | undefined;

/** What stops a form's submit when it is made with this button. */
export const stopsSubmit =
  (form: HTMLFormElement, submitter: Submitter): Stops =>
  (member, kind) => {
    if (submitter?.hasAttribute('formnovalidate')) return false;
    if (!ofForm(form, 'noValidate')) return true;
    // With validation off, a draft may go only where it is sent in place of the old value.
    return kind === 'draft' && (!!member.host.holdsValue || !member.sender.name);
  };

export function stop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Submits again if the answer is yes. That submit meets the gate afresh, with whatever was typed meanwhile. */
function submitLater(
  form: HTMLFormElement,
  submitter: Submitter,
  answer: Promise<boolean>,
): Observable<never> {
  return from(answer).pipe(
    filter(Boolean),
    switchMap(nextTask),
    tap(() => {
      const button = (submitter as HTMLButtonElement | null)?.form === form ? submitter : undefined;
      if (form.isConnected) ofForm(form, 'requestSubmit').call(form, button as HTMLElement | undefined);
    }),
    ignoreElements(),
  );
}

/** Stops a submit that may not pass, and gives the stream that makes it again if it only has to wait. */
function guard(form: HTMLFormElement, event: SubmitEvent): Observable<never> {
  const gate = new Gate(form, gestureIn(windowOf(form)), stopsSubmit(form, event.submitter));
  if (gate.isShut) {
    if (gate.refuse(true)) event.preventDefault();
    else stop(event);
    return EMPTY;
  }
  const answer = gate.settle();
  if (answer !== true) stop(event);
  return typeof answer === 'boolean' ? EMPTY : submitLater(form, event.submitter, answer);
}

/** A submit that is waiting gives way to a newer one, and is called off by a reset. */
export const submits: FormStream = (form, on) =>
  on<SubmitEvent>('submit', 'reset').pipe(
    switchMap((event) => (event.type === 'submit' ? guard(form, event) : EMPTY)),
  );
