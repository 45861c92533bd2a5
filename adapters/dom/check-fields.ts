import { Gate } from './forms/gate.js';
import { gestureIn } from './page/person.js';

/**
 * Does for the fields under an element what a submit does for those of a form: commits the valid drafts, waits
 * for their saves, and says whether to go on. If not, the user has been taken to the field and told why. It
 * looks into open shadow roots, but not into portals.
 */
export async function checkFields(root: Element | Document | ShadowRoot): Promise<boolean> {
  if (typeof root?.querySelectorAll !== 'function')
    throw new TypeError(`checkFields() needs an element, a shadow root or a document, got ${String(root)}.`);
  const cause = gestureIn((root.ownerDocument ?? root).defaultView);
  for (;;) {
    const gate = new Gate(root, cause);
    if (gate.isShut) return gate.refuse();
    const answer = gate.settle();
    if (typeof answer === 'boolean') return answer;
    // What was typed during the wait meets the gate afresh.
    if (!(await answer)) return false;
  }
}
