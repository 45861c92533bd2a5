import { wrongOption } from '../messages/mistakes.js';
import type { Settings } from './settings.js';
import { judgeDraft } from './verdict.js';
import { createChange, proposedText, type Change, type EditFilter } from '../text/change.js';
import { enteredText, unshaped } from '../text/draft.js';

/** The edit that would have entered a text. What the format adds and what is protected were never entered. */
function entering<T>(text: string, settings: Settings<T>): Change {
  const { format, protect } = settings;
  const { parsed } = format.draft ? judgeDraft(unshaped(text), { ...settings, validate: undefined }) : {};
  if (parsed != null) text = enteredText(format.draft!(parsed));
  const empty = protect?.open('');
  const whole = createChange(unshaped(empty?.text ?? ''), 0, empty?.text.length ?? 0, text, 'fill');
  return (empty && protect?.narrow?.(whole, empty.locked)?.change) ?? whole;
}

/** The value of a filter's default text, if that filter would not let through the text that it is installed on. */
export function defaultValueFor<T>(text: string, settings: Settings<T>): { value: T | null } | undefined {
  const candidates = settings.filters?.filter((filter) => filter.defaultText !== undefined);
  if (!candidates?.length) return undefined;
  const whole = entering(text, settings);
  function objects(filter: EditFilter): boolean {
    try {
      const passed = filter(whole);
      return !passed || proposedText(passed) !== proposedText(whole);
    } catch (error) {
      // A broken filter is no reason to replace what a person or the application put there.
      settings.onError(error);
      return false;
    }
  }
  const fallback = candidates.find(objects)?.defaultText;
  if (fallback === undefined) return undefined;
  const { parsed } = judgeDraft({ ...unshaped(fallback), ...settings.protect?.open(fallback) }, settings);
  if (parsed === undefined) wrongOption('defaultText', 'a text that the format can read', fallback);
  return { value: parsed };
}
