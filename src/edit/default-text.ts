import { wrongOption, type Settings } from '../settings.js';
import { judgeDraft } from '../verdict.js';
import { createChange } from './change.js';
import { unshaped } from './draft.js';

/** The value of a filter's default text, if that filter would refuse the text that it is being installed on. */
export function defaultValueFor<T>(text: string, settings: Settings<T>): { value: T | null } | undefined {
  const whole = createChange(unshaped(''), 0, 0, text, 'fill');
  const refusing = settings.filters?.find((filter) => filter.defaultText !== undefined && !filter(whole));
  if (!refusing) return undefined;
  const { parsed } = judgeDraft(unshaped(refusing.defaultText!), settings);
  if (parsed === undefined)
    wrongOption('defaultText', 'a text that the format can read', refusing.defaultText);
  return { value: parsed };
}
