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
import { insist, isTyping, onKeyDown } from './keys.js';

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
  focus: () => noticeLostFocus(),
};

function onSelectionChange(): void {
  const binding = focusedBinding();
  if (binding?.runner.context.focused && !binding.subscription.closed) binding.syncSelection();
}

const TYPES = [...Object.keys({ ...FIELD_EVENTS, ...FORM_EVENTS, ...PAGE_EVENTS }), 'selectionchange'];

export function dispatch(event: Event): void {
  const { type, target } = event;
  PAGE_EVENTS[type]?.(event as never);
  const binding = bindings.get(target!);
  const forField = binding && FIELD_EVENTS[type];
  const forForm = FORM_EVENTS[type];
  if (!(forField ?? forForm) || handled.has(event)) return;
  handled.add(event);
  if (!forField) return forForm!(target as HTMLFormElement, event as never);
  // A page in a background window gets keys from automation, and no focus events.
  if (type === 'keydown' || type === 'beforeinput' || type === 'compositionstart') enter(binding);
  forField(binding, event as never);
}

/**
 * The events of every key press, each with a short cut for the usual case: a focused field in a window's own
 * document, which no other listener of ours can hear. A short cut gives `true` if nothing is left to do.
 */
function shortCuts(target: EventTarget): Record<string, ((event: never) => boolean) | undefined> {
  const isWindow = (target as Window).window === target;
  const direct = (handle: (binding: Binding, event: InputEvent) => void) => (event: InputEvent) => {
    const binding = bindings.get(event.target!);
    if (!isWindow || binding?.root !== target || !binding.runner.context.focused || handled.has(event))
      return false;
    handle(binding, event);
    return true;
  };
  return {
    keydown: (event: KeyboardEvent) => (onAnyKey(event), isTyping(event)),
    beforeinput: direct(onBeforeInput),
    input: direct(onInput),
    selectionchange: () => (onSelectionChange(), true),
  };
}

const eventsOn = (target: EventTarget) =>
  new Observable<Event>((subscriber) => {
    const cuts = shortCuts(target);
    for (const type of TYPES) {
      const cut = cuts[type];
      const listener = (event: Event) => void (cut?.(event as never) || subscriber.next(event));
      target.addEventListener(type, listener, true);
      subscriber.add(() => target.removeEventListener(type, listener, true));
    }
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
