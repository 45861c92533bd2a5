import type { Format } from '../formats/format.js';
import type { Words } from '../messages/phrase.js';
import { checkRange, createChange, proposedText, type Change, type EditFilter } from '../text/change.js';
import {
  enteredAround,
  enteredText,
  NOTHING_ADDED,
  offsetAfter,
  unshaped,
  type Draft,
} from '../text/draft.js';
import { hasCells } from '../text/parts.js';
import { inContext, type EditContext } from '../rules/context.js';
import type { Protection } from '../rules/protection.js';
import { noticeOn, reasonOf } from '../rules/wording.js';
import {
  caret,
  clampSelection,
  mapSelection,
  sameSelection,
  type Move,
  type NavigationFilter,
  type Selection,
} from '../text/selection.js';
import { guarded } from './guard.js';

export interface EditRules {
  readonly format: Pick<Format<unknown>, 'shape' | 'navigation' | 'singleLine'>;
  readonly filters?: readonly EditFilter[] | undefined;
  readonly navigation?: NavigationFilter | undefined;
  readonly protect?: Protection | undefined;
  readonly textLimit: number;
  readonly onError: (error: unknown) => void;
}

export type RefusalReason = 'filter' | 'protected' | 'format' | 'invalid' | 'tooLong' | 'error';

export interface Applied {
  readonly draft: Draft;
  /** What a filter has to say, if it let only part of the edit through. */
  readonly notice: Words | undefined;
  /** The change as the filters and the protection left it. */
  readonly change: Change;
}

export interface Refused {
  readonly reason: RefusalReason;
  readonly message?: Words | undefined;
  /** The change as the filters and the protection left it, if it got past them. */
  readonly change?: Change | undefined;
}

/** The selection that the field allows in place of a proposed one. */
export function navigate(
  draft: Draft,
  proposed: Selection,
  rules: EditRules,
  previous = draft.selection,
): Selection {
  const { text, locked } = draft;
  let selection = clampSelection(proposed, text.length);
  if (!locked && !rules.navigation && !rules.format.navigation) return selection;
  const travel = selection.head - previous.head;
  const move: Move = { text, previous, direction: travel > 0 ? 'forward' : travel < 0 ? 'backward' : 'none' };
  // A format knows its way around its own texts only.
  for (const filter of [draft.verbatim ? undefined : rules.format.navigation, rules.navigation]) {
    try {
      if (filter) selection = clampSelection(filter(selection, move), text.length);
    } catch (error) {
      rules.onError(error);
    }
  }
  const { protect } = rules;
  return locked && protect
    ? guarded(rules, () => protect.navigate(selection, move, locked), previous)
    : selection;
}

/** Shaping leaves the caret after the insertion. A selection that a filter chose is counted out from there. */
function keepChosenSelection(change: Change, shaped: Draft, before: Draft): Selection {
  const end = change.from + change.insert.length;
  if (sameSelection(change.selection, caret(end))) return shaped.selection;
  const count = enteredText(shaped, 0, shaped.selection.head).length;
  return mapSelection(change.selection, (offset) => {
    const distance =
      offset >= end
        ? enteredText(before, change.to, change.to + offset - end).length
        : Math.max(offset, change.from) - end - enteredText(before, offset, change.from).length;
    return offsetAfter(shaped, count + distance);
  });
}

const isTooLong = ({ before, from, to, insert }: Change, limit: number): boolean =>
  insert.length > to - from && before.text.length + insert.length - (to - from) > limit;

/** The change as the filters leave it. One that they have brought to nothing counts as refused. */
function runFilters(
  filters: readonly EditFilter[],
  proposed: Change,
  context: EditContext,
): Change | Refused {
  let change = inContext(proposed, context);
  for (const filter of filters) {
    const passed = filter(change);
    if (passed === null) return { reason: 'filter', message: reasonOf(filter) };
    checkRange(passed, change.before.text);
    change = { ...passed, before: change.before };
  }
  const idle =
    change.from === change.to && !change.insert && sameSelection(change.selection, change.before.selection);
  return idle ? { reason: 'filter', message: filters.map(reasonOf).find(Boolean) } : change;
}

/** Takes a change that the filters have passed through the protection and the format. */
function make(draft: Draft, change: Change, rules: EditRules): Applied | Refused {
  const { format, protect } = rules;
  const notice = noticeOn(change);
  let { locked } = draft;
  let next: Draft;
  if (protect && locked) {
    const confined = protect.confine(change, locked);
    if (!confined) return { reason: 'protected' };
    ({ change, locked } = confined);
  }
  const [left, right] = format.shape && format.singleLine ? enteredAround(change, draft.added) : [];
  // Shaping would run two cells together.
  if (left !== undefined && hasCells(left + change.insert.trim() + right))
    next = unshaped(left + change.insert, right);
  else if (format.shape) {
    let shaped: Draft | null;
    try {
      shaped = format.shape(change, draft.added);
    } catch (error) {
      rules.onError(error);
      // The key is lost as a refused one is, so its run has to know of it.
      return { reason: 'error', change };
    }
    if (!shaped) return { reason: 'format', change };
    next = { text: shaped.text, added: shaped.added, selection: keepChosenSelection(change, shaped, draft) };
  } else next = { text: proposedText(change), added: NOTHING_ADDED, selection: change.selection, locked };
  return { draft: { ...next, selection: navigate(next, next.selection, rules) }, notice, change };
}

/** Filters judge the edit that will be made, not one that reaches into protected text. */
function filterAndMake(draft: Draft, proposed: Change, rules: EditRules): Applied | Refused {
  const { format, filters = [], protect } = rules;
  const narrowed = draft.locked && protect?.narrow?.(proposed, draft.locked);
  if (narrowed === null) return { reason: 'protected' };
  const { change = proposed, locked = draft.locked, rest = [] } = narrowed ?? {};
  const local = locked && protect?.filterFor?.(change, locked);
  const passed = runFilters(local ? [local, ...filters] : filters, change, {
    format,
    locked,
    added: draft.added,
  });
  if ('reason' in passed) return passed;
  if (isTooLong(passed, rules.textLimit)) return { reason: 'tooLong' };

  let result = make({ ...draft, locked }, passed, rules);
  for (const [gap, text] of rest) {
    if ('reason' in result) break;
    const { draft: sofar, notice }: Applied = result;
    const at = sofar.locked![2 * gap - 1]!;
    result = filterAndMake(sofar, createChange(sofar, at, at, text, change.source), rules);
    if (notice && !('reason' in result)) result = { ...result, notice };
  }
  return result;
}

/** Takes a change through the filters, the protection and the format, to the new text and selection together. */
export function applyChange(draft: Draft, change: Change, rules: EditRules): Applied | Refused {
  if (isTooLong(change, rules.textLimit)) return { reason: 'tooLong' };
  const filtered = (rules.filters ?? rules.protect?.filterFor) && change.source !== 'write';
  try {
    return (filtered ? filterAndMake : make)(draft, change, rules);
  } catch (error) {
    rules.onError(error);
    return { reason: 'error' };
  }
}
