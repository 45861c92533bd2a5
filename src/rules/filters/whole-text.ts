import type { Format } from '../../formats/format.js';
import { isBlank } from '../../text/normalise.js';
import { wholeMatch } from '../../formats/text.js';
import { wrongOption } from '../../messages/mistakes.js';
import { proposedText, type Change, type EditFilter } from '../../text/change.js';
import { defineFilter, type FilterOptions } from './define-filter.js';

/** Deleting from a text that already fails is allowed, since there might be no other way to mend it. */
const judgeResult = (passes: (text: string) => boolean) => (change: Change) => {
  const deletes = !change.insert && change.to > change.from;
  return passes(proposedText(change)) || (deletes && !passes(change.before.text)) ? change : null;
};

/** The whole result must match, so the pattern has to cover every stage of typing, the empty text included. */
export function matching(pattern: RegExp | string, options: FilterOptions = {}): EditFilter {
  if (typeof pattern !== 'string' && !(pattern instanceof RegExp))
    wrongOption('pattern', 'a RegExp or its source', pattern);
  const whole = wholeMatch(pattern);
  return defineFilter(
    judgeResult((text) => whole.test(text)),
    options,
  );
}

/** The whole result must be empty, readable by a format, or merely `incomplete` for it. */
export function couldBecome<T>(format: Format<T>, options: FilterOptions = {}): EditFilter {
  if (typeof format?.parse !== 'function') wrongOption('format', 'a format such as ipv4()', format);
  function passes(text: string): boolean {
    if (isBlank(text)) return true;
    const reading = format.parse(text);
    return reading.ok || reading.code === 'incomplete';
  }
  return defineFilter(judgeResult(passes), options, format.example && `Write it like ${format.example}.`);
}
