import { renderedMark, twoReadings } from '../src/field/early-text.js';
import { judgeDraft } from '../src/field/verdict.js';
import type { EarlyText, FieldContext } from './field-context.js';
import { takeIntent } from './field-typing.js';

const retype = <T>(context: FieldContext<T>, keys: string): FieldContext<T> =>
  [...keys].reduce(
    (typed, text) => takeIntent(typed, { type: 'edit.insert', text, source: 'type' }),
    takeIntent(context, { type: 'edit.setText', text: '' }),
  );

/** Takes what was entered before the script ran, and says so if a field would have made another value of its keys. */
export function takeEarlyText<T>(context: FieldContext<T>, event: EarlyText): FieldContext<T> {
  const { settings, focused } = context;
  const { text, rendered } = event;
  const mark = renderedMark(rendered, settings);
  let next = takeIntent(context, event);
  const keys = next.outcome === 'drafted' && twoReadings(text, rendered, settings)?.keys;
  // More keys may come. They have to find the mark as it was left, or push a till's digits along.
  if (keys && focused) next = retype(next, mark ? text : keys);
  const { typedMark } = next.draft;
  if (!focused || !mark || !typedMark)
    return keys ? { ...next, adjusted: { text, reason: 'ambiguous' } } : next;
  // `1,2` is in doubt only until it is `1,234` again.
  const draft = { ...next.draft, typedMark: { ...typedMark, meant: 'group' as const, isOwn: true } };
  return { ...next, draft, verdict: judgeDraft(draft, settings) };
}
