import { wrongOption } from '../../messages/mistakes.js';
import type { Change, EditFilter } from '../../text/change.js';
import { checkRange } from '../../text/change.js';
import { reasonOf } from '../wording.js';
import { buildFilter, type FilterOptions } from './define-filter.js';

/** Runs a filter inside another, holding it to the same terms as a field does. */
export function runFilter(filter: EditFilter, change: Change): Change | null {
  const passed = filter(change);
  if (passed === null) return null;
  checkRange(passed, change.before.text);
  return { ...passed, before: change.before };
}

function checkFilters(filters: readonly EditFilter[]): readonly EditFilter[] {
  if (!Array.isArray(filters) || !filters.length || filters.some((filter) => typeof filter !== 'function'))
    wrongOption('filters', 'an array of one or more functions', filters);
  return [...filters];
}

const firstDefault = (filters: readonly EditFilter[]) =>
  filters.find((filter) => filter.defaultText !== undefined)?.defaultText;

/** Every filter in order, each given the last one's result. The one that rejects gives the reason. */
export function allOf(filters: readonly EditFilter[], options: FilterOptions = {}): EditFilter {
  const members = checkFilters(filters);
  let refuser: EditFilter | undefined;
  function chain(change: Change): Change | null {
    for (const filter of members) {
      const passed = runFilter(filter, change);
      refuser = passed ? undefined : filter;
      if (!passed) return null;
      change = passed;
    }
    return change;
  }
  return buildFilter(chain, options, () => refuser && reasonOf(refuser), firstDefault(members));
}

/** The result of the first filter that does not reject. Each is given the original change. */
export function firstOf(filters: readonly EditFilter[], options: FilterOptions = {}): EditFilter {
  const members = checkFilters(filters);
  function chain(change: Change): Change | null {
    for (const filter of members) {
      const passed = runFilter(filter, change);
      if (passed) return passed;
    }
    return null;
  }
  return buildFilter(chain, options, () => members.map(reasonOf).find(Boolean), firstDefault(members));
}
