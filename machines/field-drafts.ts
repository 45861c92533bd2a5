import { sameValue } from '../src/field/guard.js';
import { judgeDraft, judgeValue, strictly } from '../src/field/verdict.js';
import type { Draft } from '../src/text/draft.js';
import type { Entry } from '../src/text/history.js';
import { NOTHING_TO_SAY, showValue, type FieldContext } from './field-context.js';

// The ways in which an edit can leave the context.

export const unchanged = <T>(context: FieldContext<T>): FieldContext<T> => ({
  ...context,
  outcome: 'nothing',
});

/** A new draft leaves behind all that there was to say of the one before. */
export function drafted<T>(
  context: FieldContext<T>,
  parts: Partial<FieldContext<T>> & { readonly draft: Draft },
): FieldContext<T> {
  const errorsShown = context.errorsShown && parts.draft.text === context.draft.text;
  return {
    ...context,
    ...NOTHING_TO_SAY,
    outcome: 'drafted',
    edited: true,
    discarded: null,
    errorsShown,
    entryNumber: context.entryNumber + 1,
    ...parts,
  };
}

/** Goes back to an earlier text. If that was the value's own, there is no draft any more. */
export function restore<T>(
  context: FieldContext<T>,
  { draft, shown }: Entry<T>,
  parts: Partial<FieldContext<T>>,
) {
  const { settings } = context;
  if (shown && !context.saving && sameValue(settings, shown.value, context.value))
    return showValue(drafted(context, { ...parts, draft, outcome: 'restored' }));
  const verdict = shown ? judgeValue(shown.value, settings) : judgeDraft(draft, settings);
  return drafted(context, { ...parts, draft, verdict: strictly(verdict, parts.adjusted ?? null, settings) });
}
