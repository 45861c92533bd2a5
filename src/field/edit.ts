import type { Format } from '../formats/format.js';
import type { Words } from '../messages/phrase.js';
import { checkRange, proposedText, type Change, type EditFilter } from '../text/change.js';
import { enteredText, NOTHING_ADDED, offsetAfter, type Draft } from '../text/draft.js';
import type { Protection } from '../rules/protection.js';
import {
  caret,
  clampSelection,
  mapSelection,
  sameSelection,
  type Move,
  type NavigationFilter,
  type Selection,
} from '../text/selection.js';

export interface EditRules {
  readonly format: Pick<Format<unknown>, 'shape' | 'navigation'>;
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
  for (const filter of [rules.format.navigation, rules.navigation]) {
    try {
      if (filter) selection = clampSelection(filter(selection, move), text.length);
    } catch (error) {
      rules.onError(error);
    }
  }
  return locked && rules.protect ? rules.protect.navigate(selection, move, locked) : selection;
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

/** Takes a change through the filters, the protection and the format, to the new text and selection together. */
export function applyChange(draft: Draft, change: Change, rules: EditRules): Applied | Refused {
  const { format, filters, protect } = rules;
  let { locked } = draft;
  let next: Draft;
  if (isTooLong(change, rules.textLimit)) return { reason: 'tooLong' };
  try {
    if (filters && change.source !== 'write') {
      if (protect?.narrow && locked) {
        // Filters judge the edit that will be made, not one that reaches into protected text.
        const narrowed = protect.narrow(change, locked);
        if (!narrowed) return { reason: 'protected' };
        ({ change, locked } = narrowed);
      }
      for (const filter of filters) {
        const passed = filter(change);
        if (passed === null) return { reason: 'filter', message: filter.reason };
        checkRange(passed, change.before.text);
        change = { ...passed, before: change.before };
      }
      if (change.from === change.to && !change.insert && sameSelection(change.selection, draft.selection))
        return { reason: 'filter', message: filters.find((filter) => filter.reason)?.reason };
      if (isTooLong(change, rules.textLimit)) return { reason: 'tooLong' };
    }
    const { notice } = change;
    if (protect && locked) {
      const confined = protect.confine(change, locked);
      if (!confined) return { reason: 'protected' };
      ({ change, locked } = confined);
    }
    if (format.shape) {
      const shaped = format.shape(change, draft.added);
      if (!shaped) return { reason: 'format', change };
      next = {
        text: shaped.text,
        added: shaped.added,
        selection: keepChosenSelection(change, shaped, draft),
      };
    } else next = { text: proposedText(change), added: NOTHING_ADDED, selection: change.selection, locked };
    return { draft: { ...next, selection: navigate(next, next.selection, rules) }, notice, change };
  } catch (error) {
    rules.onError(error);
    return { reason: 'error' };
  }
}
