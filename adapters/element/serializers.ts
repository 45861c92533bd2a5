import { writeAttribute } from '../dom/page/tree.js';

// jQuery and htmx 2 read elements and not `FormData`. A child input's hidden twin serves them both. For an element
// with no child input, these are the two places where they would go wrong.

type ValueHooks = Record<string, { get(element: Element): string | null } | undefined>;

const sent = new WeakMap<Element, string>();
const twins = new WeakMap<Element, HTMLInputElement>();
const withHtmx = new WeakSet<Document>();
const heard = new WeakSet<Document>();

/** htmx 2 looks for inputs alone under `hx-include`. It passes over a button, so the element is not sent as well. */
function giveTwin(host: HTMLElement & { readonly form: unknown }, text: string | undefined): void {
  const isNeeded =
    text !== undefined && withHtmx.has(host.ownerDocument) && !host.form && host.hasAttribute('name');
  if (!isNeeded) {
    if (twins.has(host)) Reflect.deleteProperty(host, 'type');
    twins.get(host)?.remove();
    return void twins.delete(host);
  }
  const twin =
    twins.get(host) ?? Object.assign(host.ownerDocument.createElement('input'), { type: 'hidden' });
  twins.set(host, twin);
  for (const name of ['name', 'disabled']) writeAttribute(twin, name, host.getAttribute(name));
  writeAttribute(twin, 'value', text);
  Object.defineProperty(host, 'type', { value: 'button', configurable: true });
  if (twin.parentNode !== host) host.append(twin);
}

/** htmx 2 sends this event before it reads any value. Later versions read the element itself. */
function listenForHtmx({ ownerDocument: document, localName }: Element): void {
  if (heard.has(document)) return;
  heard.add(document);
  const prepare = (event: Event) => {
    if (!(event as CustomEvent<{ verb?: string } | undefined>).detail?.verb) return;
    withHtmx.add(document);
    for (const host of document.querySelectorAll<HTMLInputElement>(localName)) giveTwin(host, sent.get(host));
  };
  document.addEventListener('htmx:confirm', prepare, true);
}

/** Takes note of the plain value that an element sends itself. `undefined` if a child input sends it. */
export function offerPlainValue(
  host: HTMLElement & { readonly form: unknown },
  text: string | undefined,
): void {
  if (text === undefined) sent.delete(host);
  else sent.set(host, text);
  listenForHtmx(host);
  giveTwin(host, text);
}

/** jQuery 4's `serialize()` takes an element's `value` for a string. */
export function teachJquery(host: Element): void {
  const hooks = (host.ownerDocument.defaultView as { jQuery?: { valHooks?: ValueHooks } } | null)?.jQuery
    ?.valHooks;
  if (hooks) hooks[host.localName] ??= { get: (element) => sent.get(element) ?? null };
}
