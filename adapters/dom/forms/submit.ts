import { Submit, type Route, type Stoppers } from '../../submit/submit.js';
import type { Binding } from '../page/binding.js';
import { personAt } from '../page/person.js';
import { isActive, isClosedOff, isHidden, ofForm } from '../page/tree.js';
import { bubbleFor, submitMembers, type PageMember, type Scope } from './submit-members.js';

// The routes of a native form: its `submit` event, and the `invalid` event that comes in its place.

const submits = new WeakMap<Node, Submit>();

/** The forms whose submit has been stopped in this task. */
const stopped = new WeakSet<Node>();

/** A submit that is waiting gives way to the next of the same form or button. */
export const submitOf = (owner: Node): Submit =>
  submits.get(owner) ?? submits.set(owner, new Submit()).get(owner)!;

export const cancelSubmit = (owner: Node): void => submits.get(owner)?.cancel();

export function stop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

export function scopeOf(root: HTMLFormElement, submitter?: Element | null): Scope {
  const validation = ofForm(root, 'noValidate') ? 'off' : 'on';
  return { root, validation: submitter?.hasAttribute('formnovalidate') ? 'skipped' : validation };
}

/** What all routes in a page have in common. `end` hears whether a form library will fail the submit itself. */
export const routeIn = (
  scope: Scope,
  end?: (stoppers: Stoppers<PageMember> | undefined, isTakenOver: boolean) => boolean | void,
  byBrowser = false,
): Route<PageMember> => ({
  members: () => submitMembers(scope),
  end(stoppers, { by }) {
    const willing = stoppers?.map(([member, obstacle]) => member.takesOver?.(obstacle));
    const isLeftToLibrary = end?.(stoppers, !!willing?.every(Boolean));
    if (!stoppers?.[0]) return;
    const [member, obstacle] = stoppers[0];
    stopped.add(scope.root);
    setTimeout(() => stopped.delete(scope.root));
    // A submit that comes a while after a click may be the user's, so its error is shown. A timer's moves nothing.
    if (by !== 'script' && obstacle.kind !== 'notice' && !isLeftToLibrary) member.showError?.(byBrowser);
  },
});

/** Stops a submit that may not go on now. One that only has to wait is made again. */
export function guardSubmit(form: HTMLFormElement, event: SubmitEvent): void {
  const { submitter } = event;
  if (submitter?.closest('[data-fieldwright-exempt]')) return cancelSubmit(form);
  let goesOn = false;
  const route = routeIn(scopeOf(form, submitter), (stoppers, isTakenOver) => {
    if (stoppers?.length) event.preventDefault();
    return (goesOn = isTakenOver && !!event.eventPhase);
  });
  const button = () => ((submitter as HTMLButtonElement | null)?.form === form ? submitter : undefined);
  const resend = () => isClosedOff(form) || ofForm(form, 'requestSubmit').call(form, button());
  submitOf(form).start({ ...route, resend, retry: resend });
  if (!goesOn) stop(event);
}

/** Constraint validation has found fault with a field. If it has stopped the user's submit, that counts as any stop does. */
export function guardInvalid(binding: Binding, event: Event): void {
  const { element, host, runner } = binding;
  const { form } = host.control ?? element;
  const person = personAt(element.ownerDocument);
  const { by } = person.trigger;
  // The browser would stop every submit for the draft of a hidden input, and could not say why.
  const isStuck = runner.view.edited && by !== 'script' && isHidden(element);
  if (form && runner.view.verdict.error && (isStuck || (by === 'user' && person.form === form))) {
    if (bubbleFor(binding) !== 'now') event.preventDefault();
    if (stopped.has(form)) return;
    submitOf(form).start({ ...routeIn({ root: form, validation: 'on' }, undefined, true), onlyChecks: true });
    cancelSubmit(form);
  } else if (by === 'user' && !isActive(element))
    // `reportValidity` moves focus, and `checkValidity` does not.
    setTimeout(() => isActive(element) && binding.presenter.sayStopped());
}
