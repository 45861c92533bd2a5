import { Subscription } from 'rxjs';
import { createActor, type AnyActorRef } from 'xstate';
import { holdMachine, type HoldEvent } from '../../machines/hold.js';
import { bindings, type Binding, type TextElement } from './binding.js';

export interface SpinnerOptions {
  readonly increment?: HTMLButtonElement | null | undefined;
  readonly decrement?: HTMLButtonElement | null | undefined;
  /** Milliseconds from a press to its first repeat. The default is 400. */
  readonly delay?: number | undefined;
  /** Milliseconds between repeats. The default is 60. */
  readonly interval?: number | undefined;
}

function attachButton(
  binding: Binding,
  button: HTMLButtonElement,
  count: number,
  options: SpinnerOptions,
): Subscription {
  const { element, field, runner } = binding;
  const { delay = 400, interval = 60 } = options;
  const subscription = new Subscription();
  const view = button.ownerDocument.defaultView!;
  const blocked = () => binding.locked || !field.canStep(count);
  let hold: AnyActorRef | undefined;
  let unsaved = false;

  const actions = {
    step() {
      // A field that saves is sent one commit, when the button is let go.
      unsaved = !!runner.context.settings.onCommit;
      binding.send({ type: 'edit.step', count, held: unsaved });
    },
    finish() {
      if (unsaved && runner.context.edited && !runner.context.verdict.error) field.commit();
      unsaved = false;
    },
  };
  const tell = (type: HoldEvent['type']) => () => hold?.send({ type });
  function on<E extends Event>(target: EventTarget, type: string, listener: (event: E) => void): void {
    target.addEventListener(type, listener as EventListener);
    subscription.add(() => target.removeEventListener(type, listener as EventListener));
  }

  on(button, 'pointerdown', (event: PointerEvent) => {
    if (event.button || blocked()) return;
    // Focusing after a touch would raise the keyboard over the buttons.
    if (event.pointerType !== 'touch') element.focus();
    if (binding.active) binding.syncSelection();
    hold ??= createActor(holdMachine.provide({ actions }), { input: { delay, interval } }).start();
    hold.send({ type: 'press' });
  });
  // Focus stays in the input, or the policy would act on the draft before the step could start from it.
  on(button, 'mousedown', (event) => event.preventDefault());
  on(button, 'pointerup', tell('release'));
  on(button, 'pointerleave', tell('cancel'));
  on(button, 'pointercancel', tell('cancel'));
  on(button, 'contextmenu', (event: PointerEvent) =>
    event.pointerType === 'touch' ? event.preventDefault() : tell('cancel')(),
  );
  on(element, 'blur', tell('blur'));
  on(button, 'click', (event: MouseEvent) => {
    event.preventDefault();
    // A keyboard or a screen reader clicks with no press.
    if (!event.detail && !blocked()) field.step(count);
  });

  const { disabled } = button;
  function update(): void {
    const stop = blocked();
    if (button.disabled !== stop) button.disabled = stop;
    if (stop) tell('bound')();
  }
  const observer = new view.MutationObserver(update);
  observer.observe(element, { attributeFilter: ['disabled', 'readonly'] });
  runner.watch(update);
  update();

  // The arrow keys do the same job, and a button that is disabled at a bound would drop the focus.
  const defaults = { type: 'button', tabindex: '-1' };
  const added = Object.entries(defaults).filter(([name]) => !button.hasAttribute(name));
  for (const [name, value] of added) button.setAttribute(name, value);

  subscription.add(() => {
    runner.unwatch(update);
    observer.disconnect();
    tell('cancel')();
    hold?.stop();
    button.disabled = disabled;
    for (const [name] of added) button.removeAttribute(name);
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
  binding.subscription.add(subscription);
  return () => subscription.unsubscribe();
}
