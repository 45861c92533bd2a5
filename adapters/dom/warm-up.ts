import type { Settings } from '../../src/field/settings.js';
import { isCached } from '../../src/formats/cache.js';
import { readable } from '../../src/formats/format.js';
import { startField } from '../field/field.js';
import { LiveBinding } from './connection.js';
import { personAt } from './page/person.js';
import { windowOf, type PageWindow } from './page/tree.js';

// An engine compiles a function at its first call, which for the whole route would be at the user's first key.

const warmed = /* @__PURE__ */ new Set<unknown>();

/** Clicks and types in a throw-away field, in a document that no window shows. None of the application's code runs. */
function rehearse(page: PageWindow, { format, keepTyped }: Settings<unknown>): void {
  const document = page.document.implementation.createHTMLDocument();
  const input = document.body.appendChild(document.createElement('input'));
  const field = startField({
    format: isCached(format) ? format : { format: String, parse: readable },
    keepTyped,
  });
  new LiveBinding(input, field, {}, {});
  Object.defineProperty(document, 'activeElement', { value: input });
  for (const type of 'mousedown focus mouseup click keydown beforeinput input selectionchange'.split(' ')) {
    if (type === 'input') input.value = '1';
    const event = new page.InputEvent(type, { inputType: 'insertText', data: '1' });
    personAt(document).hear(event);
    input.dispatchEvent(event);
  }
  field.dispose();
}

/** Has the first key's code compiled while the page is idle, once for each kind of format. */
export function warmUp(element: Element, settings: Settings<unknown>): void {
  const [kind, page] = [settings.format.recipe?.[0], windowOf(element)];
  if (!warmed.has(kind)) page?.requestIdleCallback?.(() => rehearse(page, settings));
  warmed.add(kind);
}
