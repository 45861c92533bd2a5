import { excerpt } from '../../../src/field/notice.js';

/** A label may be around its control, or around a datalist, and neither is a part of a name. */
export function textOf(node: Node): string {
  if (/^(option|datalist|textarea|style|#comment)$/i.test(node.nodeName)) return '';
  if ((node as Element).hasAttribute?.('data-fieldwright-message')) return '';
  return (
    node.nodeValue ??
    [...node.childNodes].map((child) => ((child as HTMLElement).hidden ? '' : textOf(child))).join('')
  );
}

/** The elements whose ids are in an attribute, if a control has it. */
export function referredBy(control: Element, attribute: string): Element[] | undefined {
  const root = control.getRootNode() as Partial<Document>;
  return control
    .getAttribute(attribute)
    ?.split(/\s+/)
    .flatMap((id) => root.getElementById?.(id) ?? []);
}

/** A control's accessible name, from `aria-labelledby`, `aria-label` or its labels. */
export function accessibleName(control: Element, labels: Iterable<Node>): string {
  const sources =
    referredBy(control, 'aria-labelledby') ?? (control.hasAttribute('aria-label') ? [] : [...labels]);
  const name = sources.map((source) => textOf(source).trim()).join(' ');
  return name.trim() || (control.getAttribute('aria-label') ?? '');
}

/** What to call a field in a note that cannot stand beside it. `''` if the page calls it nothing. */
export function labelOf(input: HTMLInputElement | HTMLTextAreaElement, name: string): string {
  const label = accessibleName(input, input.labels ?? []) || input.title || name || input.placeholder;
  // A label's own colon or asterisk would come before the one that the note adds.
  return excerpt(label.replace(/\s+/g, ' ').replace(/[ *:：]{1,6}$/, ''), 40);
}
