import { LONGEST_ENTRY } from './cause.js';
import { sameValue } from './guard.js';
import { readImported } from './import.js';
import type { Settings } from './settings.js';
import { otherMark } from './typed-mark.js';
import { valueOfKeys } from './verdict.js';

// Until its script has run, an input is a plain one. Four Backspaces leave `$1,25` of `$1,250.00` there, where a field
// would show `$125`, and `1250` stays as it is, where a till would show `$12.50`.

/** The field's group mark, if the text that was rendered has one that an edit may have left behind. */
export function renderedMark<T>(rendered: string, settings: Settings<T>): string | undefined {
  const mark = otherMark(settings);
  return mark && rendered.includes(mark) ? mark : undefined;
}

/** A text's value as it reads, and its keys with the other value that a field would have made of them. */
export interface TwoReadings<T> {
  readonly values: readonly [asText: T, asKeys: T];
  readonly keys: string;
}

/** Both readings of a number that was entered over `rendered` with no script, if they differ. */
export function twoReadings<T>(
  text: string,
  rendered: string,
  settings: Settings<T>,
): TwoReadings<T> | undefined {
  const { shorthand, decimalMark } = settings.format;
  const mark = renderedMark(rendered, settings);
  const asText =
    (mark || (shorthand && decimalMark)) && text.length <= LONGEST_ENTRY && readImported(text, settings);
  if (!asText || !asText.ok) return undefined;
  const keys = text.replaceAll(mark ?? /[^\p{Nd}−-]/gu, '');
  const unmarked = mark && readImported(keys, settings);
  const asKeys = mark ? (unmarked && unmarked.ok ? unmarked.value : null) : valueOfKeys(keys, settings);
  if (asKeys == null || sameValue(settings, asText.value, asKeys)) return undefined;
  return { values: [asText.value!, asKeys], keys };
}
