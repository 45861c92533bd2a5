import { ELEMENT } from '../../src/messages/english/element.js';
import { phrase } from '../../src/messages/phrase.js';
import { word, type Speaker } from '../../src/messages/say.js';
import { writeAttribute } from '../dom/tree.js';
import type { Parts } from './template.js';

export const NAMING_ATTRIBUTES = ['aria-label', 'aria-labelledby', 'increment-label', 'decrement-label'];

/** A label may be around the element, or around a datalist, and suggestions are no part of a name. */
function textOf(node: Node): string {
  if (/^(option|datalist|#comment)$/i.test(node.nodeName)) return '';
  return node.nodeValue ?? [...node.childNodes].map(textOf).join('');
}

/** ARIA references do not cross a shadow boundary, so the input takes its name as text. */
export function nameInput(host: Element, { input }: Parts, labels: Iterable<Node>): void {
  const root = host.getRootNode() as Partial<Document>;
  const ids = host.getAttribute('aria-labelledby')?.split(/\s+/);
  const sources =
    ids?.map((id) => root.getElementById?.(id)) ?? (host.hasAttribute('aria-label') ? [] : [...labels]);
  const name = sources
    .map((source) => source && textOf(source).trim())
    .join(' ')
    .trim();
  writeAttribute(input, 'aria-label', name || host.getAttribute('aria-label'));
}

export function nameButtons(host: Element, parts: Parts, speaker: Speaker): void {
  for (const button of ['increment', 'decrement'] as const) {
    const name = host.getAttribute(`${button}-label`) ?? word(phrase(ELEMENT, `element.${button}`), speaker);
    writeAttribute(parts[button], 'aria-label', name);
  }
}
