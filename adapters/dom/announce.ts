import type { Binding } from './binding.js';

const HIDDEN = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
const VISIBLE =
  'position:absolute;z-index:2147483647;max-width:22em;padding:.4em .7em;border:1px solid;border-radius:4px;' +
  'font:14px system-ui;color:CanvasText;background:Canvas;pointer-events:none';

/** A live region is only heard if it was in the page before its text changed. */
const SETTLE = 50;

/** The live region of each field that has no message element, made when it first has something to say. */
const regions = new WeakMap<Binding, HTMLElement>();

function regionFor(binding: Binding): HTMLElement {
  const { element } = binding;
  const region = element.ownerDocument.createElement('div');
  region.setAttribute('role', 'status');
  region.setAttribute('aria-live', 'polite');
  // Everything outside an open modal dialog is inert.
  (element.closest('dialog') ?? element.ownerDocument.body)?.append(region);
  regions.set(binding, region);
  setTimeout(() => (region.textContent = binding.said), SETTLE);
  return region;
}

/** Says something politely. `visibly` also shows it under a field that has no message element. */
export function announce(binding: Binding, message: string, visibly = false): void {
  if (message === binding.said && !visibly) return;
  binding.said = message;
  const { element, options } = binding;
  let region = regions.get(binding);
  if (options.message) options.message.textContent = message;
  else if (!message) {
    region?.remove();
    regions.delete(binding);
  } else if (element.isConnected) {
    if (region || visibly) (region ??= regionFor(binding)).textContent = message;
    (region ??= regionFor(binding)).style.cssText = visibly ? VISIBLE : HIDDEN;
    if (!visibly) return;
    const [to, from] = [element.getBoundingClientRect(), region.getBoundingClientRect()];
    region.style.translate = `${to.left - from.left}px ${to.bottom - from.top + 4}px`;
  }
}

let lastId = 0;

/** Ties a message element to the input, and gives back the way to untie it. */
export function tieMessage(binding: Binding, message: HTMLElement): () => void {
  const added = Object.entries({ id: `fieldwright-message-${++lastId}`, 'aria-live': 'polite' }).filter(
    ([name]) => !message.hasAttribute(name),
  );
  for (const [name, value] of added) message.setAttribute(name, value);
  const others = binding.element.getAttribute('aria-describedby')?.split(/\s+/) ?? [];
  binding.setAttribute('aria-describedby', [...new Set([...others, message.id])].join(' '));
  return () => added.forEach(([name]) => message.removeAttribute(name));
}
