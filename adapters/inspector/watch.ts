import type { InspectionEvent } from 'xstate';
import { bindings } from '../dom/page/binding.js';
import { labelOf } from '../dom/page/label.js';
import { attachedIn, holdsSecret } from './elements.js';
import type { Recorder } from './recorder.js';

/** A framework may attach its field only after the input has taken focus, so a key counts too. */
const ENTERING = ['focusin', 'keydown', 'mousedown'];

/** Records the fields under `root`, and any that a person enters there later. Gives the function that stops looking. */
export function watchFields(
  root: Element | Document | ShadowRoot,
  recorder: Recorder,
  inspect: (event: InspectionEvent) => void,
): () => void {
  function record(target: EventTarget): void {
    const binding = bindings.get(target);
    const actor = binding?.runner.addObserver(inspect);
    if (!binding || !actor) return;
    // A field that an application's chart has spawned brings that chart along.
    if (actor._parent) recorder.include(actor._parent);
    const track = recorder.include(actor);
    if (!track) return;
    const { element, runner, sender } = binding;
    track.name = runner.id ?? (labelOf(element, sender.name) || track.name);
    track.element = new WeakRef(element);
    track.secret ||= holdsSecret(element);
  }
  const recordAll = () => [root, ...attachedIn(root)].forEach(record);
  function enter(event: Event): void {
    // A submit may follow, and be stopped by a field that nobody has entered.
    if (event.type === 'mousedown' || (event as KeyboardEvent).key === 'Enter') recordAll();
    else record(event.composedPath()[0]!);
  }

  recordAll();
  for (const type of ENTERING) root.addEventListener(type, enter, true);
  return () => {
    for (const type of ENTERING) root.removeEventListener(type, enter, true);
  };
}
