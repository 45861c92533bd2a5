import type { Binding } from './binding.js';
import { isActive, windowOf } from './tree.js';

// After Back, a browser puts the text that each input last held into the new page, and Firefox does so after a reload
// too. That text may be one that the field wrote: a rounded display, or a value that the server has since changed.

function isRevisit(element: Element): boolean {
  const view = windowOf(element);
  const { type } = (view?.performance?.getEntriesByType?.('navigation')[0] ?? {}) as { type?: string };
  return type === 'back_forward' || (type === 'reload' && 'mozInnerScreenX' in view!);
}

/** In a field with no value, which shows an entry as it is and saves nothing, restored text can only be a person's. */
function isSafeToRestore({ runner, host }: Binding): boolean {
  const { value, settings } = runner.context;
  return (
    value === null && !(settings.onCommit ?? settings.displayFormat ?? settings.emptyText ?? host.control)
  );
}

/** Whether a text that the field did not write may have been restored, and is not to be taken for typing. */
export function mayBeRestored(binding: Binding): boolean {
  const { element } = binding;
  if (isSafeToRestore(binding) || !isRevisit(element)) return false;
  return !(isActive(element) && windowOf(element)!.navigator.userActivation?.hasBeenActive);
}

/** Chromium restores text once the page has loaded, with an `input` event like that of autofill. */
export function isRestoration(binding: Binding, event: InputEvent): boolean {
  return (
    event.isTrusted && !event.inputType && mayBeRestored(binding) && !binding.element.matches(':autofill')
  );
}
