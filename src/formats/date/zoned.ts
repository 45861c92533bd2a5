import { DATES, ZONED_DATES } from '../../messages/english/dates.js';
import { wrongOption } from '../../messages/mistakes.js';
import { phrase } from '../../messages/phrase.js';
import { isImport, proposedText, type Change } from '../../text/change.js';
import { unshaped, type Draft, type Shaped } from '../../text/draft.js';
import { normalise } from '../../text/normalise.js';
import { caret, mapSelection, type TextState } from '../../text/selection.js';
import { cachedFromIntl } from '../cache.js';
import { readable, unreadable, withLive, type Format, type Reading, type StepContext } from '../format.js';
import { warnOfUnknown } from '../unknown-options.js';
import { DAY_LENGTH } from './calendar.js';
import { dateTime, OPTIONS, type DateTimeOptions } from './date.js';
import { LONGEST } from './reader.js';
import {
  instantOf,
  isoOf,
  offsetAt,
  offsetsAround,
  offsetsOf,
  readOffset,
  stampOf,
  wallOf,
  writeOffset,
} from './zone.js';
import { judgeSuffix } from './zone-suffix.js';

/** The options of `dateTime`, and a zone. */
export interface ZonedDateTimeOptions extends DateTimeOptions {
  /** The zone whose clock is shown and typed, such as `America/New_York`. */
  readonly timeZone: string;
}

/** `Z`, `GMT` or an offset, finished or not, at the end of a text. A suffix in brackets may follow. */
const ZONE =
  /(?:(?<!\p{L})(z|utc|gmt)|(utc|gmt)?([+-][\d:]{0,8}))(?: ?(\([^()[\]]{1,60}\)|(?:\[[^()[\]]{1,60}\])+))?$/iu;
const HOUR = 3_600_000;
/** The offset that a field writes after a time that comes twice. */
const SHOWN_OFFSET = / [+-]\d\d:[\d:]{2,5}$/;

function withoutOffset({ text, selection }: TextState): TextState {
  const bare = text.replace(SHOWN_OFFSET, '');
  return { text: bare, selection: mapSelection(selection, (offset) => Math.min(offset, bare.length)) };
}

function make(options: ZonedDateTimeOptions): Format<string> {
  warnOfUnknown('zonedDateTime', options, `${OPTIONS.dateTime} timeZone`);
  const zone = options.timeZone;
  const known = `${OPTIONS.dateTime} live`.split(' ');
  const wallOptions = Object.fromEntries(Object.entries(options).filter(([name]) => known.includes(name)));
  const inner = dateTime(wallOptions);
  const { example } = inner;

  function wrongKind(value: unknown): never {
    throw new TypeError(
      `Expected an ISO string with an offset, such as "2026-07-01T12:00:00-04:00", got ${String(value)}.`,
    );
  }
  const instant = (value: unknown): number =>
    (typeof value === 'string' ? instantOf(value) : undefined) ?? wrongKind(value);
  /** The `dateTime` value that the zone's clocks show. */
  function onTheWall(value: string): string {
    const at = instant(value);
    return isoOf(at + offsetAt(at, zone)) ?? wrongKind(value);
  }
  function valueAt(at: number, doubtful?: boolean): Reading<string> {
    const value = stampOf(at, zone);
    if (value) return readable(value, doubtful ? 'ambiguous' : undefined);
    return unreadable('syntax', phrase(DATES, 'date.farYear', { example }));
  }

  /** What tells a time from its twin, if the clocks repeat it. */
  function suffix(value: string): string {
    const at = instant(value);
    const offset = offsetAt(at, zone);
    return offsetsOf(at + offset, zone).length > 1 ? ` ${writeOffset(offset)}` : '';
  }
  function draft(value: string): Shaped {
    const { text, added } = inner.draft?.(onTheWall(value)) ?? unshaped(inner.format(onTheWall(value)));
    return { text: text + suffix(value), added };
  }

  function readWall(iso: string, doubtful: boolean): Reading<string> {
    const wall = wallOf(iso)!;
    const offsets = offsetsOf(wall, zone);
    if (offsets.length === 1) return valueAt(wall - offsets[0]!, doubtful);
    const [earlier, later] = offsets.map(writeOffset);
    return earlier
      ? unreadable('ambiguous', phrase(ZONED_DATES, 'date.repeated', { earlier, later }))
      : unreadable('syntax', phrase(ZONED_DATES, 'date.skipped'));
  }

  function readWithZone(text: string, added?: readonly number[]): Reading<string> | undefined {
    const found = text.length > LONGEST ? null : ZONE.exec(normalise(text));
    if (!found) return undefined;
    const { 1: utc, 2: prefix, 3: signed, 4: brackets, input, index } = found;
    const body = input.slice(0, index).trim();
    // A machine wrote it, so its hours run to 23, and its hyphen is a sign.
    const stamped = /\dT\d|\d\d:\d\d:\d\d/i.test(body);
    // Before the field's own offset stands its own text, which is read with what it added.
    let reading = inner.parse(
      added?.length && SHOWN_OFFSET.test(text) ? text.replace(SHOWN_OFFSET, '') : body,
      added,
    );
    if (!reading.ok && reading.code === 'incomplete' && stamped)
      reading = dateTime({ ...wallOptions, hour12: false }).parse(body);
    if (!reading.ok) return utc || prefix || stamped ? reading : undefined;
    const offset = utc ? 0 : readOffset(signed!);
    if (offset === undefined) return unreadable(/^.(\d\d?:[0-5]?)?$/.test(signed!) ? 'incomplete' : 'syntax');
    const at = wallOf(reading.value!)! - offset;
    // Both Z and -00:00 leave the writer's own offset unsaid.
    const stated = utc || (!offset && signed![0] === '-') ? undefined : offset;
    const agreement = brackets ? judgeSuffix(brackets, at, stated) : 'agrees';
    if (agreement === 'wrong') return unreadable('ambiguous');
    // 9:00-10:00 is more likely a range than a time in Hawaii, and so is 9:00:00-10:00:00.
    const range = offset < 0 && !prefix && (!stamped || /:.*:/.test(signed!));
    const isUnused = offset < -12 * HOUR || offset > 14 * HOUR || offset % (HOUR / 4) !== 0;
    const isOdd = (range || isUnused) && offsetAt(at, zone) !== offset;
    return valueAt(at, isOdd || agreement === 'doubtful' || !!reading.adjusted);
  }

  function parse(text: string, added?: readonly number[]): Reading<string> {
    const plain = inner.parse(text, added);
    if (plain.ok) return readWall(plain.value!, !!plain.adjusted);
    const zoned = readWithZone(text, added);
    if (zoned || plain.phrase?.key !== 'date.zone') return zoned ?? plain;
    return unreadable(
      'ambiguous',
      phrase(ZONED_DATES, 'date.zoneName', { offset: writeOffset(offsetAt(Date.now(), zone)) }),
    );
  }

  /** Shapes the date and the time before a shown offset, which stays as it is. */
  function shapeBefore(offset: string, change: Change, added: readonly number[]): Draft | null {
    const shaped = inner.shape!({ ...change, before: withoutOffset(change.before) }, added);
    if (!shaped) return null;
    // Another day may have another offset, and then needs none.
    const plain = inner.parse(shaped.text, shaped.added);
    const settled = plain.ok && offsetsOf(wallOf(plain.value!)!, zone).length === 1;
    return settled || !shaped.text ? shaped : { ...shaped, text: shaped.text + offset };
  }

  function shape(change: Change, added: readonly number[]): Draft | null {
    const { before, from, to, insert } = change;
    const text = proposedText(change);
    if (isImport(change) && to === before.text.length && !inner.parse(text).ok) {
      const reading = parse(text);
      const written = reading.ok && draft(reading.value!);
      if (written) return { ...written, selection: caret(written.text.length) };
    }
    const offset = SHOWN_OFFSET.exec(before.text);
    if (offset && to <= offset.index) return shapeBefore(offset[0], change, added);
    // After a whole time, a sign or a Z starts its zone. The caret may still be inside an AM that was completed.
    const atEnd = from === to && /^[\p{L}.]*$/u.test(before.text.slice(to));
    if (
      atEnd &&
      insert.length <= LONGEST &&
      /^[+\-zug]$/i.test(normalise(insert)) &&
      inner.parse(before.text, added).ok
    )
      return { ...unshaped(before.text + insert), added };
    return inner.shape!(change, added);
  }

  /** The instant of a wall time that a step has reached. It keeps its offset if it can, and passes over a gap. */
  function land(wall: number, from: number | undefined, count: number): number {
    const offsets = offsetsOf(wall, zone);
    const kept = from !== undefined && offsets.find((offset) => offset === offsetAt(from, zone));
    const [before, after] = offsetsAround(wall, zone);
    const stuck = count < 0 && from !== undefined && wall - before >= from;
    return wall - (typeof kept === 'number' ? kept : (offsets[0] ?? (stuck ? after : before)));
  }

  function step(value: string | null, count: number, given: StepContext<string>): string | undefined {
    const { min, max } = given;
    const context = {
      ...given,
      ...withoutOffset(given),
      min: min && onTheWall(min),
      max: max && onTheWall(max),
    };
    const start = value && onTheWall(value);
    const next = inner.step!(start, count, context);
    if (!next) return undefined;
    if (!start) return stampOf(land(wallOf(next)!, undefined, count), zone);
    const moved = (iso = start) => wallOf(iso)! - wallOf(start)!;
    // Hours and minutes are time that passes, so they go through both of a repeated hour. Days keep the clock's reading.
    const unit = Math.abs(moved(inner.step!(start, Math.sign(count), { ...context, size: 1, snap: false })));
    const at = instant(value);
    return stampOf(unit < DAY_LENGTH / 2 ? at + moved(next) : land(wallOf(next)!, at, count), zone);
  }

  return withLive<string>(
    {
      ...inner,
      recipe: ['zonedDateTime', options],
      localize: (locale) => zonedDateTime({ ...options, locale }),
      inputMode: 'text',
      format: (value) => inner.format(onTheWall(value)) + suffix(value),
      parse,
      ...(inner.shape && { draft, shape }),
      isFormula(text) {
        const reading = !inner.parse(text).ok && readWithZone(text);
        return !!reading && reading.ok && text !== draft(reading.value!).text;
      },
      partRanges: (text) => inner.partRanges!(text.replace(SHOWN_OFFSET, '')),
      carry: (before, text) => inner.carry!(withoutOffset(before), text.replace(SHOWN_OFFSET, '')),
      adopt(value) {
        const stamp = stampOf(instant(value), zone) ?? wrongKind(value);
        inner.adopt!(onTheWall(stamp));
        return stamp;
      },
      compare: (a, b) => (a === b ? 0 : Math.sign(instant(a) - instant(b))),
      step,
      fromPlain(text) {
        const at = instantOf(text);
        return at === undefined ? unreadable('syntax') : valueAt(at);
      },
    },
    options.live,
  );
}

/** A day and a time of day on a zone's clock. The value has its offset, as in `2026-07-01T12:00:00-04:00`. */
export function zonedDateTime(options: ZonedDateTimeOptions): Format<string> {
  const zone = options?.timeZone;
  try {
    offsetAt(0, typeof zone === 'string' ? zone : '');
  } catch {
    wrongOption('timeZone', 'a zone such as "America/New_York"', zone);
  }
  return cachedFromIntl(['zonedDateTime', options], () => make({ ...options }));
}
