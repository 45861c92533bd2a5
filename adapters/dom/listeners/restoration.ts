import { mergeMap, type Observable } from 'rxjs';
import { bindings, type Binding } from '../page/binding.js';
import { missedBy, type Addressed } from '../forms/members.js';
import { REDRAW } from '../streams/catch-up.js';
import { fromEvents } from '../page/sources.js';
import { isActive, windowOf, type PageWindow } from '../page/tree.js';

// After Back, a browser puts the text that each input last held into the new page, and Firefox does so after a reload
// too. That text may be one that the field wrote: a rounded display, or a value that the server has since changed.

const arrivalAt = (page: PageWindow | null) =>
  page?.performance?.getEntriesByType?.('navigation')[0] as PerformanceNavigationTiming | undefined;

/** In a field with no value, which shows an entry as it is and saves nothing, restored text can only be a person's. */
function isSafeToRestore({ runner, host }: Binding): boolean {
  const { value, settings } = runner.view;
  return (
    value === null && !(settings.onCommit ?? settings.displayFormat ?? settings.emptyText ?? host.control)
  );
}

/** Whether a text that the field did not write may have been restored, and is not to be taken for typing. */
export function mayBeRestored(binding: Binding): boolean {
  const page = windowOf(binding.element);
  const type = isSafeToRestore(binding) ? undefined : arrivalAt(page)?.type;
  if (type !== 'reload') return type === 'back_forward';
  const isBeingTypedIn = isActive(binding.element) && page!.navigator.userActivation?.hasBeenActive;
  return 'mozInnerScreenX' in page! && !isBeingTypedIn;
}

function* undoRestoring(tree: ParentNode): Iterable<Addressed> {
  for (const element of tree.querySelectorAll('input,textarea')) {
    const binding = bindings.get(element);
    if (!binding || binding.box.isCurrent || binding.editPhase !== 'still') continue;
    if (isSafeToRestore(binding)) yield* missedBy(binding);
    else {
      binding.box.take();
      yield [binding, REDRAW];
    }
  }
}

/** Chromium restores text with no event, between `load` and `pageshow`, when fields are attached already. */
export function lateRestoring(root: EventTarget): Observable<Addressed> | undefined {
  const tree: Document | ShadowRoot = (root as Partial<Window>).document ?? (root as ShadowRoot);
  const page = (tree.ownerDocument ?? (tree as Document)).defaultView;
  const arrival = arrivalAt(page);
  if (arrival?.type !== 'back_forward' || arrival.loadEventEnd) return undefined;
  return fromEvents(page!, ['pageshow'], { capture: true, once: true }).pipe(
    mergeMap(() => undoRestoring(tree)),
  );
}
