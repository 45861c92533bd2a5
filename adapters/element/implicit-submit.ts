import { filter, switchMap, type Observable } from 'rxjs';
import { isImeKey } from '../dom/page/person.js';
import { afterListeners, fromEvents, nextTask } from '../dom/page/sources.js';
import { isDisabled, ofForm } from '../dom/page/tree.js';

// The input inside the element has no form of its own, so the element does what HTML calls implicit submission.

const BLOCKING = /^(text|search|tel|url|email|password|date|month|week|time|datetime-local|number)$/;

/**
 * Each Enter that the page has not cancelled. A browser acts on `keypress`, which Chromium may send a task or more after
 * `keydown`. So a `keydown` counts only if it is a test tool's, which may send nothing else.
 */
export const enters = (input: HTMLInputElement): Observable<unknown> =>
  fromEvents(input, ['keydown', 'keypress']).pipe(
    filter((event) => (event as KeyboardEvent).key === 'Enter' && !isImeKey(event as KeyboardEvent)),
    filter((event) => event.type === 'keypress' || !event.isTrusted),
    switchMap((event) =>
      (event.type === 'keypress' ? afterListeners(event) : nextTask()).pipe(
        filter(() => !event.defaultPrevented),
      ),
    ),
  );

/** Clicks the form's first submit button. With no button, only a form with a single field is submitted. */
export function submitImplicitly(form: HTMLFormElement, host: Element): void {
  // A form's `elements` leaves image buttons out.
  const controls = [
    ...(form.getRootNode() as Document).querySelectorAll<HTMLInputElement>(`button,input,${host.localName}`),
  ];
  const own = controls.filter((control) => control.form === form);
  const button = own.find(({ type }) => type === 'submit' || type === 'image');
  const fields = own.filter((control) => control.localName === host.localName || BLOCKING.test(control.type));
  if (button && !isDisabled(button)) button.click();
  else if (!button && fields.length < 2) ofForm(form, 'requestSubmit').call(form);
}
