import type { Settings } from '../src/field/settings.js';
import { judgeDraft } from '../src/field/verdict.js';
import { NOTHING_ADDED, type Draft } from '../src/text/draft.js';
import { isBlank } from '../src/text/normalise.js';
import { mapSelection } from '../src/text/selection.js';
import { draftOf, hasDraft, type FieldContext } from './field-context.js';

/**
 * Moves what is in one template's blanks into another's, in the draft, the value and a save that is under way.
 * `undefined` unless both protections are templates.
 */
export function swapTemplate<T>(
  context: FieldContext<T>,
  settings: Settings<T>,
): FieldContext<T> | undefined {
  const [old, blanks] = [context.settings.protect?.blanks, settings.protect?.blanks];
  if (!old || !blanks) return undefined;
  const entriesIn = (draft: Draft) => old.find(draft).map((range) => draft.text.slice(...range));
  const carry = (draft: Draft): Draft => {
    const filled = blanks.fill(entriesIn(draft));
    const [were, are] = [old.find(draft), blanks.find(filled)];
    const selection = mapSelection(draft.selection, (offset) => {
      const blank = were.findIndex(([, to]) => offset <= to);
      return are[blank] ? are[blank][0] + Math.max(offset - were[blank]![0], 0) : are.at(-1)![1];
    });
    return { ...filled, added: NOTHING_ADDED, selection };
  };

  const stored =
    context.kept?.locked && context.kept.text === context.value
      ? context.kept
      : draftOf(context.value, context.settings, true);
  const shown = context.draft.locked ? context.draft : stored;
  const kept = carry(stored);
  const { parsed } = judgeDraft(kept, settings);
  const saved = context.handed && carry(context.handed.draft);
  const verdict = saved && judgeDraft(saved, settings);
  const dropped = !entriesIn(shown).slice(blanks.find(kept).length).every(isBlank);
  const handed = saved && verdict && !verdict.error ? { draft: saved, verdict } : null;
  return {
    ...context,
    value: parsed === undefined || context.value === null ? context.value : parsed,
    draft: carry(shown),
    kept,
    // The call in flight has the old text, so its result no longer counts, and the new text is sent after it.
    handed,
    overtaken: !!context.saving,
    edited: context.edited || (hasDraft(context) && !handed),
    adjusted: dropped ? { text: shown.text, reason: 'dropped' } : context.adjusted,
  };
}
