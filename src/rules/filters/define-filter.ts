import { wrongOption } from '../../messages/mistakes.js';
import { createChange, proposedText, type Change, type EditFilter } from '../../text/change.js';
import { unshaped } from '../../text/draft.js';

/** The options that every built-in filter takes. */
export interface FilterOptions {
  /** What a person is told when the filter refuses. */
  readonly reason?: string | undefined;
  /** Replaces the field's text if the filter is installed on text that it would not let through. */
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

/** Gives a function a reason and a default text. `usualReason` stands in when the options have none. */
export function defineFilter(
  judge: (change: Change) => Change | null,
  options: FilterOptions = {},
  usualReason?: string,
): EditFilter {
  if (typeof judge !== 'function') wrongOption('filter', 'a function', judge);
  checkFilterOptions(options);
  const { reason = usualReason, defaultText = (judge as EditFilter).defaultText } = options;
  if (options.defaultText !== undefined && !admits(judge, options.defaultText))
    wrongOption('defaultText', 'a text that the filter accepts', defaultText);
  return Object.defineProperties((change: Change) => judge(change), {
    // A chain's reason is that of the member that has just refused, so it is looked up each time.
    reason: { get: () => reason ?? (judge as EditFilter).reason },
    defaultText: { value: defaultText },
  });
}
