import { advice, wrongOption } from '../messages/mistakes.js';
import { applyChange } from './edit.js';
import type { Settings } from './settings.js';
import { judgeDraft } from './verdict.js';
import { createChange, proposedText, type Change, type EditFilter } from '../text/change.js';
import { enteredText, unshaped } from '../text/draft.js';

/** Whether a filter would refuse or change the entry of a text. What the format adds was never entered. */
function objects<T>(filter: EditFilter, text: string, settings: Settings<T>): boolean {
  const { format, protect } = settings;
  const { parsed } = format.draft ? judgeDraft(unshaped(text), { ...settings, validate: undefined }) : {};
  if (parsed != null) text = enteredText(format.draft!(parsed));
  const empty = { ...unshaped(''), ...protect?.open('') };
  let objected = false;
  // A filter that throws is reported, and is no reason to replace what a person or the application put there.
  function ask(change: Change): Change {
    const passed = filter(change);
    objected ||= !passed || proposedText(passed) !== proposedText(change);
    return change;
  }
  applyChange(empty, createChange(empty, 0, empty.text.length, text, 'fill'), {
    ...settings,
    filters: [ask],
  });
  return objected;
}

/** The value of a filter's default text, if that filter would not let through the text that it is installed on. */
export function defaultValueFor<T>(text: string, settings: Settings<T>): { value: T | null } | undefined {
  const fallback = settings.filters?.find(
    (filter) => filter.defaultText !== undefined && objects(filter, text, settings),
  )?.defaultText;
  if (fallback === undefined) return undefined;
  const { parsed } = judgeDraft({ ...unshaped(fallback), ...settings.protect?.open(fallback) }, settings);
  if (parsed === undefined) wrongOption('defaultText', advice('a text that the format can read'), fallback);
  return { value: parsed };
}
