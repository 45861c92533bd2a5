import {
  carrySelection,
  mapSelection,
  startOf,
  type Selection,
  type TextState,
} from '../../text/selection.js';
import type { StepContext } from '../format.js';
import { foldCharacters } from '../../text/normalise.js';
import { DAY_LENGTH, dayAt, dayNumber, daysInMonth, today, type CalendarName, type Day } from './calendar.js';
import { cellAt, hasUnit, indexOfUnit, split, type Layout, type Unit } from './layout.js';
import { DATE_UNITS, fromIso, pad, TIME_UNITS, type Moment, type NumericUnit } from './moment.js';
import { LONGEST, read } from './reader.js';
import type { Dialect } from './statement.js';

/** `today` is the day that an empty field starts from, where that is not the local clock's. */
export interface DateStepContext extends StepContext<string> {
  readonly today?: Day;
}

const LENGTHS = { day: DAY_LENGTH, hour: 3_600_000, minute: 60_000, second: 1000, fraction: 1 };
const NUMERIC_UNITS: readonly NumericUnit[] = [...DATE_UNITS, ...TIME_UNITS];

const finestUnit = (layout: Layout): NumericUnit => NUMERIC_UNITS.findLast((unit) => hasUnit(layout, unit))!;

/** In a text of any spelling, the number at an offset is the part that changes when that number does. */
function findUnit(text: string, offset: number, dialect: Dialect): Unit | undefined {
  const moment = text.length > LONGEST ? undefined : read(text, dialect);
  if (!moment || 'ok' in moment) return undefined;
  const [left, right] = [foldCharacters(text.slice(0, offset)), foldCharacters(text.slice(offset))];
  const [before, after] = [/\d*$/.exec(left)![0], /^\d*/.exec(right)![0]];
  const digits = before + after;
  if (!digits)
    return /^[ap]\.?m?\b/i.test(/\p{L}*$/u.exec(left)![0] + right) || !hasUnit(dialect.layout, 'month')
      ? 'period'
      : 'month';
  for (const change of [-1, 1]) {
    const number = pad(Number(digits) + change, digits.length);
    const other = read(
      left.slice(0, left.length - before.length) + number + right.slice(after.length),
      dialect,
    );
    if (!('ok' in other)) return NUMERIC_UNITS.find((unit) => other[unit] !== moment[unit]);
  }
  return undefined;
}

/** The part at the caret, or the one that a selection starts in. */
export function unitAt({ text, selection }: TextState, dialect: Dialect): Unit | undefined {
  const { layout } = dialect;
  const cells = split(text, layout);
  const start = startOf(selection) + (selection.anchor === selection.head ? 0 : 1);
  if (!cells) return findUnit(text, start, dialect);
  const index = cellAt(cells, start);
  // Inside a literal such as 年 or ". ", the caret is still at the part that it closes.
  return layout.parts[index && start < cells[index]!.from ? index - 1 : index]!.unit;
}

const timeOfDay = (moment: Moment): number =>
  TIME_UNITS.reduce((sum, unit) => sum + moment[unit] * LENGTHS[unit], 0);
export const elapsed = (moment: Moment): number => dayNumber(moment) * DAY_LENGTH + timeOfDay(moment);

export function momentAt(total: number): Moment | undefined {
  const day = dayAt(Math.floor(total / DAY_LENGTH));
  const count = (unit: keyof typeof LENGTHS, range: number) => Math.floor(total / LENGTHS[unit]) % range;
  const time = { hour: count('hour', 24), minute: count('minute', 60), second: count('second', 60) };
  return day && { ...day, ...time, fraction: total % 1000 };
}

/** Moves by months of a calendar. A day that the new month lacks becomes its last. */
export function addMonths(moment: Moment, months: number, own: CalendarName): Moment | undefined {
  const calendar = dayAt(dayNumber(moment), own) ? own : 'gregory';
  const start = dayAt(dayNumber(moment), calendar)!;
  const total = start.year * 12 + start.month - 1 + months;
  const [year, month] = [Math.floor(total / 12), (total % 12) + 1];
  if (!(year >= 1 && year < 11_000)) return undefined;
  const day = Math.min(start.day, daysInMonth(calendar, year, month));
  const found = dayAt(dayNumber({ year, month, day }, calendar));
  return found && { ...moment, ...found };
}

/** The moment `count` steps of the part under the caret away. The field's `step` counts in the finest part. */
export function stepMoment(
  from: Moment | undefined,
  count: number,
  atCaret: Unit | undefined,
  context: DateStepContext,
  layout: Layout,
): Moment | undefined {
  const dated = hasUnit(layout, 'year');
  const [min, max] = [context.min, context.max].map((bound) => (bound ? fromIso(bound) : undefined));
  if (!from)
    return dated
      ? { ...fromIso('00:00')!, ...(context.today ?? today()) }
      : ((count < 0 ? max : min) ?? fromIso('00:00'));

  const finest = finestUnit(layout);
  const found = atCaret && hasUnit(layout, atCaret) ? atCaret : finest;
  if (found === 'period') return count % 2 ? { ...from, hour: (from.hour + 12) % 24 } : from;
  const unit = found === 'weekday' ? 'day' : found;
  const size = unit === finest ? Math.max(1, Math.round(Number(context.size ?? 1))) : 1;
  if (unit === 'year' || unit === 'month')
    return addMonths(from, count * size * (unit === 'year' ? 12 : 1), layout.calendar);

  const length = LENGTHS[unit] * size;
  const start = elapsed(from);
  const midnight = start - timeOfDay(from);
  let total = start + count * length;
  if (context.snap && unit === finest) {
    const origin = min ? elapsed(min) : midnight;
    total = origin + (Math[count > 0 ? 'floor' : 'ceil']((start - origin) / length) + count) * length;
  }
  if (dated || (total >= midnight && total < midnight + DAY_LENGTH)) return momentAt(total);
  // A clock goes round, but not from one bound to the other: the edge of the day leaves that to the field.
  if (min ?? max)
    return (count > 0 ? max : min) && momentAt(count > 0 ? midnight + DAY_LENGTH - 1 : midnight);
  return momentAt(midnight + (((total % DAY_LENGTH) + DAY_LENGTH) % DAY_LENGTH));
}

/** Keeps each end of a selection in its part when the text is rewritten. */
export function carryInPart(before: TextState, text: string, dialect: Dialect): Selection {
  const { layout } = dialect;
  if (before.text === text) return before.selection;
  const [old, cells] = [split(before.text, layout), split(text, layout)];
  if (!cells) return carrySelection(before, text);
  if (!old) {
    const { anchor, head } = before.selection;
    const unit = anchor === head && findUnit(before.text, head, dialect);
    const cell = unit && cells[indexOfUnit(layout, unit)];
    return cell ? { anchor: cell.to, head: cell.to } : carrySelection(before, text);
  }
  return mapSelection(before.selection, (offset) => {
    let index = cellAt(old, offset);
    if (index && offset < old[index]!.from) index--;
    const [was, cell] = [old[index]!, cells[index]];
    if (!cell || offset >= before.text.length) return text.length;
    if (offset <= was.from) return offset && cell.from;
    return offset >= was.to ? cell.to : Math.min(cell.from + offset - was.from, cell.to);
  });
}
