import { goneFrom } from '../notices/registry.js';
import { afterEvent, afterListeners, giving, type Given } from '../streams/operators.js';
import { membersOf, type Addressed, type FormStream } from './members.js';

function* resetMembers(form: HTMLFormElement, event: Event): Given<Addressed> {
  if (event.defaultPrevented) return;
  for (const notice of goneFrom(form)) notice.withdraw();
  const members = membersOf(form);
  for (const member of members) {
    member.box.expectReset(event);
    if (member.gesture !== 'still') member.signal('end');
    if (member.host.reset) member.host.reset();
    else yield [member, { type: 'reset', value: member.firstValue }];
  }
  // The browser writes each default text after the event, over what the fields have drawn.
  yield afterEvent(event).pipe(giving(() => (members.forEach((member) => member.refresh()), [])));
}

/** Fields are reset as soon as nothing can cancel it, so that the line after `form.reset()` finds them so. */
export const resets: FormStream = (form, on) =>
  on('reset').pipe(giving((event) => [afterListeners(event).pipe(giving(() => resetMembers(form, event)))]));
