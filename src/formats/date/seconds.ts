import { hasUnit, indexOfUnit, split, type Layout } from './layout.js';

// A value may hold seconds that its format leaves out. They are shown while it is edited, or an edit would lose them.

/** The layout with seconds, and then with their fraction, as far as it lacks them. */
export function finerLayouts(layout: Layout): Layout[] {
  const unit = hasUnit(layout, 'second') ? 'fraction' : 'second';
  const at = indexOfUnit(layout, unit === 'second' ? 'minute' : 'second') + 1;
  if (!at || hasUnit(layout, unit)) return [];
  const insert = <T>(list: readonly T[], item: T) => [...list.slice(0, at), item, ...list.slice(at)];
  const finer = {
    ...layout,
    parts: insert(layout.parts, { unit, width: unit === 'second' ? 2 : 3 }),
    literals: insert(layout.literals, unit === 'fraction' || layout.literals[at - 1] === '.' ? '.' : ':'),
  };
  return [finer, ...finerLayouts(finer)];
}

/** The offset of the separator before a finer layout's last unit, if a text is spelled that way. */
export function finerSeparator(text: string, layout: Layout): number | undefined {
  const index = indexOfUnit(layout, hasUnit(layout, 'fraction') ? 'fraction' : 'second');
  const cell = split(text, layout)?.[index];
  return cell && cell.from - 1;
}
