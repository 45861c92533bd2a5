import type { InspectionEvent } from 'xstate';
import { bindings } from '../dom/page/binding.js';
import { labelOf } from '../dom/page/label.js';
import { attachedIn, holdsSecret } from './elements.js';
import type { Recorder } from './recorder.js';

/** A framework may attach its field only after the input has taken focus, so a key counts too. */
const ENTERING = ['focusin', 'keydown'];

/** Records the fields under `root`, and any that a person enters there later. Gives the function that stops looking. */
export function watchFields(
  root: Element | Document | ShadowRoot,
  recorder: Recorder,
  inspect: (event: InspectionEvent) => void,
): () => void {
  function record(target: EventTarget): void {
    const binding = bindings.get(target);
    const first = binding?.runner.addObserver(inspect);
    const track = first && recorder.hear(first);
    if (!binding || !track) return;
    const { element, runner, sender } = binding;
    track.name = runner.id ?? (labelOf(element, sender.name) || track.name);
    track.element = new WeakRef(element);
    track.secret ||= holdsSecret(element);
  }
  const enter = (event: Event) => record(event.composedPath()[0]!);

  record(root);
  for (const element of attachedIn(root)) record(element);
  for (const type of ENTERING) root.addEventListener(type, enter, true);
  return () => {
    for (const type of ENTERING) root.removeEventListener(type, enter, true);
  };
}
