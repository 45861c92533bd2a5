import { wrongOption } from '../../messages/mistakes.js';
import {
  readable,
  unreadable,
  withLive,
  type AddedToFormat,
  type Format,
  type FormatOptions,
  type Reading,
} from '../format.js';
import { normalise } from '../../text/normalise.js';
import { checkFlags } from './arguments.js';

/** What `defineFormat` takes: any members of `Format`, with a simpler `parse`. */
export interface FormatDefinition<T> extends Omit<Format<T>, 'parse'>, FormatOptions {
  /** Gives the value or a `Reading`. For a text that it cannot read, it gives `undefined` or throws. */
  parse(text: string): T | Reading<T> | null | undefined;
  /** Hands `parse` the text as it was entered, not normalised. */
  readonly raw?: boolean | undefined;
}

function isReading<T>(result: T | Reading<T>): result is Reading<T> {
  if (typeof result !== 'object' || !result || !('ok' in result)) return false;
  const members =
    result.ok === true
      ? ['ok', 'value', 'adjusted']
      : ['ok', 'code', 'message', 'phrase', 'endsMidWord', 'endings'];
  return members[1]! in result && Object.keys(result).every((key) => members.includes(key));
}

/**
 * Makes a reading of whatever a conversion does. The ways in which JavaScript's own parsers fail (`null`, `NaN`, an
 * invalid `Date`) all count as unreadable, so that none of them is stored.
 */
export function attempt<T>(convert: () => T | Reading<T> | null | undefined): Reading<T> {
  try {
    const result = convert();
    if (result == null || Number.isNaN(result instanceof Date ? +result : result))
      return unreadable('syntax');
    return isReading(result) ? result : readable(result);
  } catch (error) {
    // A plain Error was worded by the application. A SyntaxError from JSON.parse was not written for a person.
    return unreadable('syntax', error instanceof Error && error.name === 'Error' ? error.message : undefined);
  }
}

/** A format from a `parse` and a `format` function, and any other members of `Format`. */
export function defineFormat<T>(
  definition: FormatDefinition<T> | Omit<FormatDefinition<T>, AddedToFormat>,
): Format<T> {
  for (const name of ['parse', 'format'] as const)
    if (typeof definition?.[name] !== 'function') wrongOption(name, 'a function', definition?.[name]);
  const { live, raw, ...members } = definition;
  checkFlags({ live, raw });
  return withLive<T>(
    { ...members, parse: (text) => attempt(() => definition.parse(raw ? text : normalise(text))) },
    live,
  );
}
