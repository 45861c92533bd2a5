import { wrongOption } from '../../messages/mistakes.js';
import { inEnglish, type Words } from '../../messages/phrase.js';
import { createChange, proposedText, type Change, type EditFilter } from '../../text/change.js';
import { unshaped } from '../../text/draft.js';
import { reasonOf } from '../wording.js';

/** The options that every built-in filter takes. */
export interface FilterOptions {
  /**
   * What a user is told when the filter rejects. The usual reasons are said in the field's language, and
   * `messages` replaces them by key, such as `filter.maxLength`.
   */
  readonly reason?: string | undefined;
  /**
   * Replaces the field's text, and becomes its value, if the filter is installed on text that it would not let
   * through unchanged. A draft that it replaces is reported in `discarded`.
   */
  readonly defaultText?: string | undefined;
}

/** Whether a filter lets a whole text into an empty field unchanged. */
export function admits(filter: EditFilter, text: string): boolean {
  const passed = filter(createChange(unshaped(''), 0, 0, text, 'fill'));
  return !!passed && proposedText(passed) === text;
}

export function checkFilterOptions(options: FilterOptions): void {
  for (const name of ['reason', 'defaultText'] as const)
    if (options[name] !== undefined && typeof options[name] !== 'string')
      wrongOption(name, 'a string', options[name]);
}

type Judge = (change: Change) => Change | null;

/** `usualReason` is asked each time, since a chain's reason is that of the member that has just refused. */
export function buildFilter(
  judge: Judge,
  options: FilterOptions,
  usualReason: () => Words | undefined,
  usualText?: string,
): EditFilter {
  checkFilterOptions(options);
  const { reason, defaultText } = options;
  if (defaultText !== undefined && !admits(judge, defaultText))
    wrongOption('defaultText', 'a text that the filter accepts', defaultText);
  const words = () => reason ?? usualReason();
  return Object.defineProperties((change: Change) => judge(change), {
    reason: { get: (said = words()) => said && inEnglish(said) },
    phrase: { get: (said = words()) => (typeof said === 'object' ? said : undefined) },
    defaultText: { value: defaultText ?? usualText },
  });
}

/** Gives a function a reason and a default text. `usualReason` stands in when the options have none. */
export function defineFilter(judge: Judge, options: FilterOptions = {}, usualReason?: Words): EditFilter {
  if (typeof judge !== 'function') wrongOption('filter', 'a function', judge);
  return buildFilter(judge, options, () => usualReason ?? reasonOf(judge), (judge as EditFilter).defaultText);
}
