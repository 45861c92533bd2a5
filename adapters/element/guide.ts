import type { FieldView } from '../../machines/field-context.js';
import type { Settings } from '../../src/field/settings.js';
import { maskGuide } from '../../src/formats/mask/guide.js';
import { unshaped } from '../../src/text/draft.js';

const WORDS = /[\p{L}\p{M}\p{N}]+/gu;

/** What is left of a hint such as `MM/DD/YYYY` after a text, part for part: after `3/1`, it is `D/YYYY`. */
export function restOfHint(hint: string, text: string): string {
  const typed = [...text.matchAll(WORDS)];
  const parts = [...hint.matchAll(WORDS)];
  const [last, part] = [typed.at(-1), parts[typed.length - 1]];
  if (!last || !part) return text ? '' : hint;
  const separator = text.slice(last.index + last[0].length);
  if (!separator) return hint.slice(part.index + Math.min(last[0].length, part[0].length));
  const after = hint.slice(part.index + part[0].length);
  return after.startsWith(separator)
    ? after.slice(separator.length)
    : hint.slice(parts[typed.length]?.index ?? Infinity);
}

/** All that the guide of an empty field draws. */
export const shapeOf = (settings: Settings<unknown>): string =>
  guideFor({ draft: unshaped(''), focused: true, edited: false, settings }, '');

type Guided = Pick<FieldView, 'draft' | 'focused' | 'edited' | 'settings'>;

/** The unfilled part of a mask, a date or a time. An empty field without focus leaves the room to its placeholder. */
export function guideFor({ draft, focused, edited, settings }: Guided, placeholder: string): string {
  const { format, language } = settings;
  // There is no telling which part a stray key is in.
  if (draft.verbatim || (!focused && !edited && (draft.text || placeholder))) return '';
  if (format.recipe?.[0] === 'mask') return maskGuide(format, draft);
  const isOpen = !format.decimalMark && (edited || !draft.text);
  return isOpen && format.hint ? restOfHint(format.hint(language), draft.text) : '';
}

const COPIED = [
  'fontFamily',
  'fontSize',
  'fontWeight',
  'fontVariantNumeric',
  'letterSpacing',
  'padding',
  'borderWidth',
  'direction',
] as const;

/** Draws the guide after the text, in whatever font and padding the page has given the input. */
export function drawGuide(input: HTMLInputElement, guide: HTMLElement, rest: string): void {
  if (guide.hidden !== !rest) guide.hidden = !rest;
  if (!rest) return;
  Object.assign(guide.dataset, { text: input.value, rest });
  const style = getComputedStyle(input);
  Object.assign(guide.style, Object.fromEntries(COPIED.map((name) => [name, style[name]])));
}
