import { readImported } from '../../../src/field/import.js';
import { alphanumerics } from '../../../src/text/parts.js';
import { bindings, type Binding } from '../page/binding.js';
import { accessibleName, textOf } from '../page/label.js';
import type { Block } from './block.js';
import { headingsOver, type Grid } from './grid.js';

/** Whether a cell is what the page calls its field or that field's column. */
function isNameOf(text: string, { element, host }: Binding): boolean {
  const label = accessibleName(element, element.labels ?? []);
  const names = [label, ...headingsOver(host.control ?? element).map(textOf)];
  return !!alphanumerics(text) && names.some((name) => alphanumerics(name) === alphanumerics(text));
}

/**
 * Whether a block starts with a header row. It does if that row has the columns' own names, or if it has words where
 * the next row has numbers or dates, and nothing that only a number or a date could be.
 */
export function hasHeader([first = [], second = []]: Block, [controls = []]: Grid): boolean {
  const cells = first.flatMap((text, column) => {
    const binding = bindings.get(controls[column] as Element);
    if (!binding || !text.trim()) return [];
    const reads = (other = '') => !!readImported(other, binding.runner.view.settings)?.ok;
    const isWord = /\p{L}/u.test(text);
    return { text, isWord, isName: isNameOf(text, binding), reads, below: second[column] };
  });
  // An amount may happen to be the year that heads its column.
  if (cells.some(({ isName, isWord }) => isName && isWord)) return true;
  if (cells.length > 1 && cells.every(({ isName }) => isName)) return true;
  const title = cells.find(({ text, isWord, reads, below }) => isWord && !reads(text) && reads(below))?.text;
  // A column that would read that title too holds free text, and so proves nothing.
  return !!title && cells.every(({ text, reads }) => !reads(text) || reads(title));
}
