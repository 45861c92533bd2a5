import { wrongOption } from '../../messages/mistakes.js';
import type { Change, EditFilter } from '../../text/change.js';
import { contextOf } from '../context.js';
import { allOf } from '../filters/chain.js';
import { buildFilter } from '../filters/define-filter.js';
import { withinPart } from '../filters/part.js';
import { matching } from '../filters/whole-text.js';
import type { Protection } from '../protection.js';
import { reasonOf } from '../wording.js';
import { gapEnd, gapFrom, gapStart } from './gaps.js';

/** What may go in a blank: a filter, several, or a pattern as for `matching`. `null` leaves the blank free. */
export type BlankRule = EditFilter | readonly EditFilter[] | RegExp | null | undefined;

function filterForGap(given: NonNullable<BlankRule>, gap: number): EditFilter {
  const filters = given instanceof RegExp ? [matching(given)] : [given].flat();
  if (!filters.length || filters.some((filter) => typeof filter !== 'function'))
    wrongOption('blanks', 'a filter, an array of filters, a RegExp or null for each blank', given);
  const rule = allOf(filters);
  function judge(change: Change): Change | null {
    const { locked = [] } = contextOf(change);
    return withinPart(rule, change, gapStart(locked, gap), gapEnd(locked, gap, change.before.text));
  }
  return buildFilter(judge, {}, () => reasonOf(rule));
}

/** Gives each blank its rule. `firstGap` is the gap that the first blank is. */
export function blankFilters(rules: readonly BlankRule[], firstGap: number): Protection['filterFor'] {
  const filters = rules.map((rule, blank) =>
    rule == null ? undefined : filterForGap(rule, firstGap + blank),
  );
  return (change, locked) => filters[gapFrom(locked, change.to) - firstGap];
}
