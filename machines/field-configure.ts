import type { Settings } from '../src/field/settings.js';
import { judgeDraft, judgeValue, strictly } from '../src/field/verdict.js';
import { enteredText, unshaped } from '../src/text/draft.js';
import { NO_HISTORY } from '../src/text/history.js';
import { same } from '../src/values/order.js';
import { hasDraft, redraw, showValue, withProtection, type FieldContext } from './field-context.js';
import { swapTemplate } from './field-template.js';
import { adjust, saveFailed } from './field-updates.js';

/** What was put into words earlier cannot be quoted in a sentence of another language, or once the text is a secret. */
function withoutOldWords<T>(context: FieldContext<T>): FieldContext<T> {
  const lost = context.lost && { ...context.lost, error: null };
  return {
    ...context,
    refusing: false,
    lost,
    heeded: context.heeded === context.lost ? lost : context.heeded,
  };
}

/** Takes new settings, and carries any draft over to them. */
export function configure<T>(context: FieldContext<T>, settings: Settings<T>): FieldContext<T> {
  const { format, protect, language, secret } = context.settings;
  if (settings.language !== language || settings.secret !== secret) context = withoutOldWords(context);
  // Texts written for another spelling would be misread if undo brought them back.
  const respelled = settings.format !== format && settings.format.example !== format.example;
  // A component makes an equal protection at each render, and that must not move the ranges.
  const outline = (of: typeof protect) => JSON.stringify([of?.open(''), of?.commitsWrites]);
  const reprotected = settings.protect !== protect && outline(settings.protect) !== outline(protect);
  if (reprotected)
    context = swapTemplate(context, settings) ?? {
      ...context,
      draft: { ...context.draft, locked: undefined },
      kept: null,
    };
  const history = respelled || reprotected ? NO_HISTORY : context.history;
  let { draft } = context;
  // A run's keys were read in the old spelling, so it ends here with whatever it has to say.
  const { run } = context;
  let next =
    respelled || reprotected
      ? { ...context, run: null, adjusted: run?.adjusted ?? context.adjusted }
      : context;
  if (!hasDraft(context) && !context.asTyped) return showValue({ ...next, settings, history });
  if (settings.protect && !draft.locked) draft = withProtection(draft, settings);

  const { parsed } = context.verdict;
  let verdict = judgeDraft(draft, settings);
  if (parsed !== undefined && !reprotected && (respelled || !same(settings.format, parsed, verdict.parsed))) {
    // The draft keeps its meaning, not its spelling: 1,234 must not turn into 1.234 with the locale.
    draft = redraw(draft, parsed, settings, true);
    verdict = settings.format === format ? judgeValue(parsed, settings) : judgeDraft(draft, settings);
    const rounds = verdict.parsed !== undefined && !same(settings.format, parsed, verdict.parsed);
    const adjusted = next.run?.adjusted ?? next.adjusted;
    next = {
      ...next,
      run: null,
      adjusted: rounds ? adjust(adjusted, context.draft.text, 'rounded') : adjusted,
    };
  } else if (respelled) {
    draft = unshaped(enteredText(draft) && draft.text);
    verdict = judgeDraft(draft, settings);
  }
  if (context.edited) verdict = strictly(verdict, next.run?.adjusted ?? next.adjusted, settings);
  if (saveFailed(context) && !verdict.error) verdict = context.verdict;
  return { ...next, settings, history, draft, verdict };
}
