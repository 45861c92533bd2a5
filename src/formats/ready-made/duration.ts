import { READY_MADE } from '../../messages/english/ready-made.js';
import { phrase } from '../../messages/phrase.js';
import type { ErrorCode } from '../../messages/say.js';
import { isImport, type Change } from '../../text/change.js';
import { caretAfter, enteredAround, joinPieces, unshaped, type Draft } from '../../text/draft.js';
import {
  readable,
  unreadable,
  withLive,
  type Doubt,
  type Format,
  type FormatOptions,
  type Reading,
} from '../format.js';
import { foldCharacters, normalise } from '../../text/normalise.js';
import { isFarOver } from '../length.js';
import { unitHint } from '../unit-hint.js';
import { warnOfUnknown } from '../unknown-options.js';
import { checkFlags } from './arguments.js';
import { isBegun, readUnits } from './duration-units.js';
import { asEntered } from './keys.js';

/** The options of `duration`. */
export interface DurationOptions extends FormatOptions {
  /** `false` gives `HH:MM`. The value is in seconds either way. */
  readonly seconds?: boolean | undefined;
}

/** The seconds in each part of a clock reading. */
const PARTS = [3600, 60, 1];
const MAX_LENGTH = 100;

/** Where a run of typed digits is split. Hours take two digits, and more only once the other parts are full. */
function split(entered: string, parts: number): string[] {
  if (/^\d+$/.test(entered)) {
    const hours = Math.max(2, entered.length - 2 * (parts - 1));
    return [entered.slice(0, hours), ...(entered.slice(hours).match(/..?/g) ?? [])];
  }
  return (parts === 3 && /^(\d+:\d\d)(\d\d?)$/.exec(entered)?.slice(1)) || [entered];
}

function shape(change: Change, added: readonly number[], parts: number): Draft | null {
  // A pasted 3600 may be seconds, so no colons are put into it.
  if (isImport(change)) return asEntered(change);
  const key = foldCharacters(change.insert);
  if (/[^-\d:., a-z]/i.test(key)) return null;
  const [left, right] = enteredAround(change, added);
  if (key === ':' && right.startsWith(':') && (left + right).split(':').length >= parts)
    return unshaped(`${left}:`, right.slice(1));
  const pieces = split(left + key + right, parts).flatMap((piece, index) => [
    [index ? ':' : '', false] as const,
    [piece, true] as const,
  ]);
  return caretAfter(joinPieces(pieces), left.length + key.length);
}

/** A length of time as `HH:MM:SS`, with hours past 24. The value is a whole number of seconds. */
export function duration(options: DurationOptions = {}): Format<number> {
  warnOfUnknown('duration', options, 'seconds');
  const { seconds = true, live } = options;
  checkFlags({ seconds, live });
  const sizes = PARTS.slice(0, seconds ? 3 : 2);
  const smallest = sizes.at(-1)!;
  const format = (value: number) =>
    // Seconds that the application gave are shown even where none can be entered.
    (value % smallest ? PARTS : sizes)
      .map((size, index) => String(Math.floor((index ? value % (size * 60) : value) / size)).padStart(2, '0'))
      .join(':');
  const example = format(5400);
  const advise = (code: ErrorCode, key: keyof typeof READY_MADE) =>
    unreadable(code, phrase(READY_MADE, key, { example }));
  const tooFine = advise('precision', seconds ? 'duration.wholeSeconds' : 'duration.wholeMinutes');
  const unfinished = advise('incomplete', seconds ? 'duration.threeParts' : 'duration.twoParts');

  function toValue(total: number, doubt?: Doubt): Reading<number> {
    if (!Number.isSafeInteger(total)) return unreadable('tooLong');
    return total % smallest ? tooFine : readable(total, doubt);
  }

  function parse(entered: string, added?: readonly number[]): Reading<number> {
    if (isFarOver(entered, MAX_LENGTH)) return unreadable('tooLong');
    const text = normalise(entered).toLowerCase().replace(/\s+/g, ' ');
    if (text.length > MAX_LENGTH) return unreadable('tooLong');
    const clock = /^(\d*(?::\d*){0,2})$|^(\d+:\d+:\d+)[.,](\d*)$/.exec(text);
    if (!clock) {
      const billionths = readUnits(text);
      if (billionths === undefined) return isBegun(text) ? unfinished : unreadable('syntax');
      return billionths % 1_000_000_000n ? tooFine : toValue(Number(billionths / 1_000_000_000n));
    }
    const parts = (clock[1] ?? clock[2]!).split(':');
    if (parts.slice(1).some((part) => part.length > 2 || Number(part) > 59))
      // 13:88, with a colon that came by itself, may yet be 1388 hours or minutes.
      return advise(added?.length && parts.length < 3 ? 'incomplete' : 'syntax', 'duration.range');
    // 1:30 could be hours or minutes. After a colon that came by itself, a lone 3 could be 03 or the start of 30.
    const halfTyped = added?.length && parts.at(-1)!.length < 2;
    if (parts.length < sizes.length || parts.includes('') || halfTyped || clock[3] === '') return unfinished;
    if (Number(clock[3])) return tooFine;
    const total = parts.reduce((sum, part, index) => sum + Number(part) * PARTS[index]!, 0);
    // One digit too many moves every colon that came by itself, and makes 123:00:07 of 12:30:00.
    const hours = parts[0]!.length;
    return toValue(total, hours > 2 && added?.includes(hours) ? 'ambiguous' : undefined);
  }

  return withLive<number>(
    {
      example,
      hint: (language) =>
        unitHint((['hour', 'minute', 'second'] as const).slice(0, sizes.length), ':', language),
      recipe: ['duration', options],
      inputMode: 'numeric',
      direction: 'ltr',
      singleLine: true,
      format,
      parse,
      shape: (change, added) => shape(change, added, sizes.length),
      adopt(value) {
        if (!Number.isSafeInteger(value) || (value as number) < 0)
          throw new TypeError(`Expected a whole number of seconds from 0 up, got ${String(value)}.`);
        return (value as number) + 0;
      },
      check: (value) => (value % smallest ? tooFine : null),
      step(value, count, { text, selection, size, snap, min = 0 }) {
        const part = text.includes(':') ? text.slice(0, selection.head).split(':').length - 1 : -1;
        const by = size === undefined ? (sizes[part] ?? smallest) : Math.ceil(Number(size));
        const past = snap ? ((((value ?? 0) - min) % by) + by) % by : 0;
        const next = (value ?? 0) - past + by * (past && count < 0 ? count + 1 : count);
        return Number.isSafeInteger(next) ? Math.max(next, 0) : undefined;
      },
      fromPlain: (text) => (/^\d{1,99}$/.test(text) ? toValue(Number(text)) : parse(text)),
    },
    live,
  );
}
