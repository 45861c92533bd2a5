import { filter, type Subscription } from 'rxjs';
import { bindings } from '../page/binding.js';
import { guardClick } from '../forms/buttons.js';
import { formData } from '../forms/form-data.js';
import { membersOf, type Addressed } from '../forms/members.js';
import { resets } from '../forms/reset.js';
import { INPUTS, sourcesIn } from '../forms/submit-members.js';
import { cancelSubmit, guardSubmit } from '../forms/submit.js';
import { morphs } from './morphing.js';
import { PERSON_EVENTS, personAt } from '../page/person.js';
import { lateRestoring } from './restoration.js';
import { ELEMENT_EVENTS } from '../streams/index.js';
import { fromEvents, merge, retryAfterLogging } from '../page/sources.js';
import { EventsByType } from '../streams/events-by-type.js';
import { isOurs } from '../display/page-events.js';

// The fields of a window or a shadow root share one set of listeners, and so do those of a form. That keeps an
// untouched field cheap, and puts the final text in an element before any listener of the page's reads it.

const FORM_EVENTS = ['submit', 'reset', 'formdata'];

interface Shared {
  users: number;
  readonly subscription: Subscription;
  /** Takes a form's event that was heard on its way down to the form. */
  readonly overhear?: (event: Event) => void;
}

const roots = new WeakMap<EventTarget, Shared>();
const forms = new WeakMap<EventTarget, Shared>();

const deliver = ([member, event]: Addressed): void => member.runner.send(event);

function listenOnForm(form: HTMLFormElement): Shared {
  const events = new EventsByType();
  const heard = new WeakSet<Event>();
  const overhear = (event: Event) => {
    if (heard.has(event)) return;
    heard.add(event);
    for (const member of membersOf(form)) member.refresh();
    if (event.type === 'submit') return guardSubmit(form, event as SubmitEvent);
    if (event.type === 'reset') cancelSubmit(form);
    events.next(event);
  };
  const subscription = merge(...[resets, formData].map((stream) => stream(form, events.on)))
    .pipe(retryAfterLogging())
    .subscribe(deliver);
  const own = filter((event: Event) => event.target === form);
  subscription.add(fromEvents(form, FORM_EVENTS).pipe(own).subscribe(overhear));
  return { users: 0, subscription, overhear };
}

function route(root: EventTarget, event: Event): void {
  const target = event.target!;
  if (FORM_EVENTS.includes(event.type)) {
    // An untouched input may have been moved into this form, which nobody is listening on yet.
    if (!forms.has(target)) for (const member of membersOf(target as HTMLFormElement)) member.refresh();
    return forms.get(target)?.overhear!(event);
  }
  const binding = bindings.get(target);
  if (!binding || isOurs(event) || !ELEMENT_EVENTS.includes(event.type)) return;
  if (binding.root !== root) binding.refresh();
  if (binding.root === root) binding.hear(event);
}

function listenOnRoot(root: EventTarget): Shared {
  const { document } = root as Partial<Window>;
  const types = new Set([...ELEMENT_EVENTS, ...FORM_EVENTS, 'click', ...(document ? PERSON_EVENTS : [])]);
  const subscription = fromEvents(root, [...types]).subscribe((event) => {
    if (document && PERSON_EVENTS.includes(event.type)) personAt(document).hear(event);
    if (event.type === 'click') guardClick(event);
    else route(root, event);
  });
  if (document) sourcesIn(document).add(INPUTS);
  subscription.add(morphs(root)?.subscribe(deliver));
  subscription.add(lateRestoring(root)?.subscribe(deliver));
  return { users: 0, subscription };
}

/** Moves one user from one target's listeners to another's. The first user starts them, and the last ends them. */
const sharing =
  <Target extends EventTarget>(shared: WeakMap<EventTarget, Shared>, start: (target: Target) => Shared) =>
  (from: Target | undefined, to: Target | undefined): Target | undefined => {
    if (from === to) return to;
    if (to) shared.set(to, shared.get(to) ?? start(to)).get(to)!.users++;
    const left = from && shared.get(from)!;
    if (left && !--left.users) {
      left.subscription.unsubscribe();
      shared.delete(from);
    }
    return to;
  };

export const changeRoot = sharing(roots, listenOnRoot);
export const changeForm = sharing(forms, listenOnForm);
