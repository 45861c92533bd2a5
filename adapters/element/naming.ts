import { ELEMENT } from '../../src/messages/english/element.js';
import { phrase } from '../../src/messages/phrase.js';
import { word, type Speaker } from '../../src/messages/say.js';
import { accessibleName } from '../dom/page/label.js';
import { writeAttribute } from '../dom/page/tree.js';
import type { Parts } from './template.js';

export const NAMING_ATTRIBUTES = ['aria-label', 'aria-labelledby', 'increment-label', 'decrement-label'];

/** ARIA references do not cross a shadow boundary, so the input takes its name as text. */
export function nameInput(host: Element, input: Element, labels: Iterable<Node>): void {
  writeAttribute(input, 'aria-label', accessibleName(host, labels) || null);
}

export function nameButtons(host: Element, parts: Parts, speaker: Speaker): void {
  for (const button of ['increment', 'decrement'] as const) {
    const name = host.getAttribute(`${button}-label`) ?? word(phrase(ELEMENT, `element.${button}`), speaker);
    writeAttribute(parts[button], 'aria-label', name);
  }
}
