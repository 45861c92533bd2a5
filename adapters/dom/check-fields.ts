import { Submit } from '../submit/submit.js';
import { routeIn } from './forms/submit.js';

/**
 * Does for the fields under an element what a submit does for those of a form: commits the valid drafts, waits
 * for their saves, and says whether to go on. If not, the user has been taken to the field and told why. It
 * looks into open shadow roots, but not into portals.
 */
export async function checkFields(root: Element | Document | ShadowRoot): Promise<boolean> {
  if (typeof root?.querySelectorAll !== 'function')
    throw new TypeError(`checkFields() needs an element, a shadow root or a document, got ${String(root)}.`);
  return new Promise((resolve) => {
    const route = routeIn({ root, validation: 'on' }, (stoppers) => resolve(stoppers?.length === 0));
    new Submit().start({ ...route, onlyChecks: true });
  });
}
