import { fromAbsolute } from '@internationalized/date';
import { DAY_LENGTH } from './calendar.js';
import { fromIso, pad, toIso } from './moment.js';
import { elapsed, momentAt } from './step.js';

// An instant is milliseconds since 1970 in UTC. A wall time is the same count on a zone's clock, and an offset is
// the wall time less the instant.

const EPOCH = /* @__PURE__ */ elapsed(/* @__PURE__ */ fromIso('1970')!);

/** The wall time of a `dateTime` value. */
export function wallOf(iso: string): number | undefined {
  const moment = fromIso(iso);
  return moment && elapsed(moment) - EPOCH;
}

/** The `dateTime` value of a wall time, if it is in the years that values have. */
export function isoOf(wall: number): string | undefined {
  const moment = momentAt(wall + EPOCH);
  return moment && toIso(moment, (unit) => unit !== 'fraction');
}

export const offsetAt = (instant: number, zone: string): number => fromAbsolute(instant, zone).offset;

/** A zone's offsets on the days before and after a wall time. They differ round a clock change. */
export const offsetsAround = (wall: number, zone: string): [before: number, after: number] => [
  offsetAt(wall - DAY_LENGTH, zone),
  offsetAt(wall + DAY_LENGTH, zone),
];

/** The offsets with which a zone's clocks show a wall time: none if they skip it, and two if they repeat it. */
export const offsetsOf = (wall: number, zone: string): number[] =>
  [...new Set(offsetsAround(wall, zone))].filter((offset) => offsetAt(wall - offset, zone) === offset);

/** As in `-04:00`. Before standard time, an offset may have seconds too. */
export function writeOffset(offset: number): string {
  const seconds = Math.abs(offset) / 1000;
  const clock = `${pad(Math.floor(seconds / 3600))}:${pad(Math.floor(seconds / 60) % 60)}`;
  return `${offset < 0 ? '-' : '+'}${clock}${seconds % 60 ? `:${pad(seconds % 60)}` : ''}`;
}

/** Reads `-04:00`, `-0400` and `-4`. No zone has been further than 16 hours from UTC. */
export function readOffset(text: string): number | undefined {
  const [, sign, hours, minutes = 0, seconds = 0] =
    /^([+-])(\d\d?)(?::?([0-5]\d)(?::([0-5]\d))?)?$/.exec(text) ?? [];
  if (!sign || Number(hours) > 16) return undefined;
  return (sign === '-' ? -1000 : 1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) || 0;
}

/** The instant of a time stamp with `Z` or an offset. */
export function instantOf(value: string): number | undefined {
  const [, iso, zone] = /^(\d{4}-\d\d-\d\dT[\d:.]{5,12})(Z|[+-]\d\d:[\d:]{2,5})$/.exec(value) ?? [];
  const [wall, offset] = iso ? [wallOf(iso), zone === 'Z' ? 0 : readOffset(zone!)] : [];
  return wall === undefined || offset === undefined ? undefined : wall - offset;
}

/** An instant as a time stamp with a zone's offset. */
export function stampOf(instant: number, zone: string): string | undefined {
  const offset = offsetAt(instant, zone);
  const iso = isoOf(instant + offset);
  return iso && iso + writeOffset(offset);
}
