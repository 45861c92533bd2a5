import { filter, mergeMap, type Observable } from 'rxjs';
import type { Binding } from '../page/binding.js';
import { afterEvent, afterListeners, concat } from '../page/sources.js';
import { membersOf, type Addressed, type FormStream } from './members.js';
import { submitMembers } from './submit-members.js';

function* resetMembers(
  form: HTMLFormElement,
  members: readonly Binding[],
  event: Event,
): Iterable<Addressed> {
  for (const member of submitMembers({ root: form, validation: 'skipped' })) member.dismiss?.();
  for (const member of members) {
    member.box.expectReset(event);
    if (member.editPhase !== 'still') member.signal('end');
    if (member.host.reset) member.host.reset();
    else yield [member, { type: 'reset', value: member.firstValue }];
    member.runner.abortOvertakenSave();
  }
}

function reset(form: HTMLFormElement, event: Event): Observable<Addressed> {
  const members = membersOf(form);
  // The browser writes each default text after the event, over what the fields have drawn.
  const redraw = afterEvent(event).pipe(mergeMap(() => (members.forEach((member) => member.refresh()), [])));
  return concat(resetMembers(form, members, event), redraw);
}

/** Fields are reset as soon as nothing can cancel it, so that the line after `form.reset()` finds them so. */
export const resets: FormStream = (form, on) =>
  on('reset').pipe(
    mergeMap((event) =>
      afterListeners(event).pipe(
        filter(() => !event.defaultPrevented),
        mergeMap(() => reset(form, event)),
      ),
    ),
  );
