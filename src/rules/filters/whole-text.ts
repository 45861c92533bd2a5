import type { AnyFormat } from '../../formats/format.js';
import { foldCharacters, isBlank } from '../../text/normalise.js';
import { wholeMatch } from '../../formats/text.js';
import { wrongOption } from '../../messages/mistakes.js';
import { RULES } from '../../messages/english/rules.js';
import { phrase } from '../../messages/phrase.js';
import type { Change, EditFilter } from '../../text/change.js';
import { contextOf } from '../context.js';
import { entryIn, piecesBefore, proposalOf, wholeOf, type Pieces } from '../entry.js';
import { defineFilter, type FilterOptions } from './define-filter.js';

/** Deleting from a text that already fails is allowed, since there might be no other way to mend it. */
const mends = (change: Change, passes: (pieces: Pieces) => boolean): boolean =>
  !change.insert && change.to > change.from && !passes(piecesBefore(change));

/** The text with a character that no pattern names in place of all that was not entered. */
const disguised = (pieces: Pieces): string =>
  pieces.map(([text, entered]) => (entered ? text : '\uffff'.repeat(text.length))).join('');

/** What may have been typed for an entry. Shaping writes a locale's digits and sign, and may change the case. */
function spellingsOf(entry: string, change: Change): string[] {
  const { format } = contextOf(change);
  if (!format?.shape) return [entry];
  const folded = foldCharacters(format.decimalMark ? entry.replace(/^\(/, '-') : entry);
  const cases = change.insert ? [entry.toLowerCase(), entry.toUpperCase()] : [];
  return [entry, folded, ...cases.filter((text) => text.includes(change.insert))];
}

/**
 * The whole entry must match, so the pattern has to cover every stage of typing: `/\d{0,4}/`, and not
 * `/\d{4}/`. A pattern that spells out the literals or the protected text is matched with them.
 */
export function matching(pattern: RegExp | string, options: FilterOptions = {}): EditFilter {
  if (typeof pattern !== 'string' && !(pattern instanceof RegExp))
    wrongOption('pattern', 'a RegExp or its source', pattern);
  const whole = wholeMatch(pattern);
  const spellsOut = (pieces: Pieces) => whole.test(wholeOf(pieces)) && !whole.test(disguised(pieces));
  return defineFilter((change) => {
    const matches = (entry: string) => spellingsOf(entry, change).some((spelling) => whole.test(spelling));
    const passes = (pieces: Pieces) => matches(entryIn(pieces)) || spellsOut(pieces);
    const { made, judged } = proposalOf(change);
    return judged.every(passes) || spellsOut(made) || mends(change, passes) ? change : null;
  }, options);
}

/**
 * The whole entry must be empty, readable by a format, or merely `incomplete` for it. Protected text that the
 * format can read is part of it.
 */
export function couldBecome<T>(format: AnyFormat<T>, options: FilterOptions = {}): EditFilter {
  if (typeof format?.parse !== 'function') wrongOption('format', 'a format such as ipv4()', format);
  function isOnItsWay(text: string): boolean {
    if (isBlank(text)) return true;
    const reading = format.parse(text);
    return reading.ok || reading.code === 'incomplete';
  }
  function judge(change: Change): Change | null {
    const { locked, format: own } = contextOf(change);
    // Protected text that the format can read, such as 192.168. before an address, is the start of the entry.
    const readings = locked && isOnItsWay(change.before.text) ? [wholeOf] : [entryIn];
    // Literals may be needed to read an entry. Group marks never are, and they move as it grows.
    if (!(own?.shape && own.decimalMark)) readings.push(wholeOf);
    const passes = (pieces: Pieces) => readings.some((textOf) => isOnItsWay(textOf(pieces)));
    return proposalOf(change).judged.every(passes) || mends(change, passes) ? change : null;
  }
  const { example } = format;
  return defineFilter(judge, options, example && phrase(RULES, 'filter.example', { example }));
}
