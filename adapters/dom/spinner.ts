import { mergeMap, Subscription } from 'rxjs';
import { createActor } from 'xstate';
import { holdMachine, type HoldEvent } from '../../machines/hold.js';
import { bindings, type Binding } from './page/binding.js';
import type { TextElement } from './page/options.js';
import { catchUp } from './streams/catch-up.js';
import { fromEvents, fromMutations, merge, retryAfterLogging } from './page/sources.js';
import { isActive, isLocked, lendAttributes } from './page/tree.js';

/** The buttons of a spinner, and how fast a held one repeats. */
export interface SpinnerOptions {
  /** The button that steps up. */
  readonly increment?: HTMLButtonElement | null | undefined;
  /** The button that steps down. */
  readonly decrement?: HTMLButtonElement | null | undefined;
  /** Milliseconds from a press to its first repeat. The default is 400. */
  readonly delay?: number | undefined;
  /** Milliseconds between repeats. The default is 60. */
  readonly interval?: number | undefined;
}

const BUTTON_EVENTS = [
  'pointerdown',
  'pointerup',
  'pointerleave',
  'pointercancel',
  'mousedown',
  'contextmenu',
  'click',
];

const isBlocked = ({ element, field }: Binding, count: number): boolean =>
  isLocked(element) || !field.canStep(count);

/** What a button's event means for a hold. A `tap` is a click with no press, from a keyboard or a screen reader. */
function* holdEvents({ element }: Binding, event: PointerEvent, blocked: () => boolean): Iterable<HoldEvent> {
  const { type, pointerType } = event;
  if (type === 'pointerdown') {
    if (event.button || blocked()) return;
    // Focusing after a touch would raise the keyboard over the buttons.
    if (pointerType !== 'touch') element.focus();
    yield { type: 'press' };
  } else if (type === 'click') {
    event.preventDefault();
    if (!event.detail && !blocked()) yield { type: 'tap' };
  } else if (type === 'mousedown' || (type === 'contextmenu' && pointerType === 'touch')) {
    // Focus stays in the input, or the policy would act on the draft before the step could start from it.
    event.preventDefault();
  } else yield { type: type === 'pointerup' ? 'release' : type === 'blur' ? 'blur' : 'cancel' };
}

function startHold(binding: Binding, count: number, { delay = 400, interval = 60 }: SpinnerOptions) {
  const { element, runner } = binding;
  const step = (held: boolean) => {
    if (isActive(element)) for (const event of catchUp(binding)) runner.send(event);
    if (!isLocked(element)) runner.send({ type: 'edit.step', count, held });
  };
  // A field that saves is sent one commit, when the button is let go.
  const saves = () => !!runner.view.settings.onCommit;
  const actions = {
    tap: () => step(false),
    step: () => step(saves()),
    finish() {
      if (saves() && runner.view.edited && !runner.view.verdict.error) runner.send({ type: 'commit' });
    },
  };
  return createActor(holdMachine.provide({ actions }), { input: { delay, interval } }).start();
}

/** The element and the fieldsets around it, any of which can lock it. */
function locksOf(element: Element): Element[] {
  const fieldset = element.parentElement?.closest('fieldset');
  return fieldset ? [element, ...locksOf(fieldset)] : [element];
}

function attachButton(
  binding: Binding,
  button: HTMLButtonElement,
  count: number,
  options: SpinnerOptions,
): Subscription {
  const { element, runner } = binding;
  const { disabled } = button;
  const blocked = () => isBlocked(binding, count);
  let hold: ReturnType<typeof startHold> | undefined;

  const subscription = merge(fromEvents(button, BUTTON_EVENTS, {}), fromEvents(element, ['blur'], {}))
    .pipe(
      mergeMap((event) => holdEvents(binding, event as PointerEvent, blocked)),
      retryAfterLogging(),
    )
    .subscribe((event) => {
      if (event.type === 'press' || event.type === 'tap') hold ??= startHold(binding, count, options);
      hold?.send(event);
    });

  function update(): void {
    const stop = blocked();
    if (button.disabled !== stop) button.disabled = stop;
    if (stop) hold?.send({ type: 'bound' });
  }
  subscription.add(
    fromMutations(element, locksOf(element), { attributeFilter: ['disabled', 'readonly'] }).subscribe(update),
  );
  runner.watch(update);
  update();

  // The arrow keys do the same job, and a button that is disabled at a bound would drop the focus.
  subscription.add(lendAttributes(button, { type: 'button', tabindex: '-1' }));
  subscription.add(() => {
    runner.unwatch(update);
    hold?.send({ type: 'cancel' });
    hold?.stop();
    button.disabled = disabled;
  });
  return subscription;
}

/** Makes buttons step an attached input, repeating while they are held. Detaching the input detaches them too. */
export function attachSpinner(input: TextElement, options: SpinnerOptions): () => void {
  const binding = bindings.get(input);
  if (!binding) throw new TypeError('attachSpinner() needs an input that has been given to attach().');
  const subscription = new Subscription();
  if (options.increment) subscription.add(attachButton(binding, options.increment, 1, options));
  if (options.decrement) subscription.add(attachButton(binding, options.decrement, -1, options));
  binding.lifetime.add(subscription);
  return () => subscription.unsubscribe();
}
