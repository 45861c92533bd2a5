import { Observable, type Subscription } from 'rxjs';
import { bindings, handled, type Binding } from './binding.js';
import {
  enter,
  focusedBinding,
  noticeLostFocus,
  onAnyKey,
  onBlur,
  onFocus,
  onPress,
  onRelease,
} from './focus.js';
import { onFormData, onReset, onSubmit } from './forms.js';
import { onBeforeInput, onCompositionStart, onInput, takeText } from './input.js';
import { insist, onKeyDown } from './keys.js';

// All the fields of a window or a shadow root share one set of listeners, in the capture phase. That keeps a field
// cheap, and puts the final text in the element before the page's own listeners read it.

type Handlers<Target> = Record<string, ((target: Target, event: never) => void) | undefined>;

const FIELD_EVENTS: Handlers<Binding> = {
  focus: onFocus,
  blur: onBlur,
  keydown: onKeyDown,
  beforeinput: onBeforeInput,
  input: onInput,
  compositionstart: onCompositionStart,
  compositionend: (binding) => takeText(binding),
  change(binding, event: Event) {
    // The browser's idea of a change is not a commit, and each commit sends its own.
    event.stopImmediatePropagation();
    takeText(binding);
  },
  invalid: insist,
  select: (binding) => binding.runner.context.focused && binding.syncSelection(),
  mouseup: enter,
};

const FORM_EVENTS: Handlers<HTMLFormElement> = { submit: onSubmit, reset: onReset, formdata: onFormData };

const PAGE_EVENTS: Record<string, ((event: never) => void) | undefined> = {
  mousedown: onPress,
  mouseup: onRelease,
  keydown: onAnyKey,
  focus: () => noticeLostFocus(),
  selectionchange() {
    const binding = focusedBinding();
    if (binding?.runner.context.focused && !binding.subscription.closed) binding.syncSelection();
  },
};

const TYPES = Object.keys({ ...FIELD_EVENTS, ...FORM_EVENTS, ...PAGE_EVENTS });

export function dispatch(event: Event): void {
  const { type, target } = event;
  PAGE_EVENTS[type]?.(event as never);
  const binding = bindings.get(target!);
  const forField = binding && FIELD_EVENTS[type];
  const forForm = FORM_EVENTS[type];
  if (!(forField ?? forForm) || handled.has(event)) return;
  // Marking an event is dear, and a key in a document passes no listener of ours but the window's.
  if (
    !binding ||
    type === 'focus' ||
    event.currentTarget !== binding.root ||
    !(binding.root as Window).window
  )
    handled.add(event);
  if (!forField) return forForm!(target as HTMLFormElement, event as never);
  // A page in a background window gets keys from automation, and no focus events.
  if (type === 'keydown' || type === 'beforeinput' || type === 'compositionstart') enter(binding);
  forField(binding, event as never);
}

const eventsOn = (target: EventTarget) =>
  new Observable<Event>((subscriber) => {
    const forward = (event: Event) => subscriber.next(event);
    for (const type of TYPES) target.addEventListener(type, forward, true);
    return () => TYPES.forEach((type) => target.removeEventListener(type, forward, true));
  });

const listening = new WeakMap<EventTarget, { users: number; readonly subscription: Subscription }>();

export function listen(target: EventTarget): void {
  const shared = listening.get(target);
  if (shared) shared.users++;
  else listening.set(target, { users: 1, subscription: eventsOn(target).subscribe(dispatch) });
}

/** The last user takes the listeners with it. */
export function stopListening(target: EventTarget): void {
  const shared = listening.get(target)!;
  if (--shared.users) return;
  shared.subscription.unsubscribe();
  listening.delete(target);
}
