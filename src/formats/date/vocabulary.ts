import { normalise } from '../../text/normalise.js';
import { DAY_LENGTH, type CalendarName } from './calendar.js';
import { beginsEra } from './era.js';
import { formatterFor, namesOf, partAt, partsAt, samples } from './intl.js';
import { labelsOf, unitNames, type Label } from './labels.js';
import { hasUnit, type Layout } from './layout.js';
import { localWords } from './local-words.js';

/** What a word in a date can mean. One with no meaning, such as "de" or "at", only joins other parts. */
export interface Word {
  readonly month?: number;
  readonly weekday?: number;
  readonly period?: number;
  /** The hours of a part of the day that is not one of its halves: the evening, or noon. */
  readonly hours?: readonly number[];
  /** A word such as "o'clock", which makes a number a whole hour. */
  readonly sharp?: boolean;
  /** The calendar that an era belongs to, or a month that only one calendar has. */
  readonly calendar?: CalendarName;
  /** An English word in another language's field. */
  readonly foreign?: boolean;
}

export interface Vocabulary {
  /** Finds the words in a simplified text. Any other run of letters matches whole. */
  readonly words: RegExp;
  meaning(word: string): Word | undefined;
  label(word: string): Label | undefined;
  /** Whether a simplified text is the start of a longer word. */
  isUnfinished(text: string): boolean;
  /** Whether a key can start a word that suits the layout. A word that only joins needs something `before` it. */
  begins(key: string, before: boolean): boolean;
}

/** Lower case with no accents and no full stop after a letter, so that "Févr." and "fevr" are one word. */
export const simplify = (text: string): string =>
  normalise(text)
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f\u200c]/g, '')
    .normalize()
    .replace(/ı/g, 'i')
    // A Japanese input method gives this dot for the slash key.
    .replace(/[・･]/g, '/')
    .replace(/(?<=[\p{L}\p{M}])[.॰]/gu, ' ')
    .replace(/\s+/g, ' ')
    .trim();

const LETTERS = /[\p{L}\p{M}]+/gu;
const SHORTEST_PREFIX = 3;
const STYLES = ['full', 'long', 'medium', 'short'] as const;
const WIDTHS = ['long', 'short'] as const;
const HOURS = /* @__PURE__ */ Array.from({ length: 24 }, (_, hour) => hour);
const keyOf = (word: string): string => word.replace(/ /g, '');

/** Learns a locale's words and the English ones. Where they clash, the one learned first stands. */
export function learnVocabulary(layout: Layout): Vocabulary {
  const known = new Map<string, Word>();
  const spellings = new Set<string>();
  const [dated, timed] = [hasUnit(layout, 'year'), hasUnit(layout, 'hour')];

  function learn(name: string, word: Word): void {
    const spelling = simplify(name);
    // In "tháng 3" or "3月" the number is the month, and the rest only joins.
    if (/\d/.test(spelling)) return learnJoiners(spelling);
    if (!/\p{L}/u.test(spelling)) return;
    const before = known.get(keyOf(spelling));
    spellings.add(spelling);
    // The Spanish "mar" is both March and Tuesday.
    if (before?.month && word.weekday !== undefined && !word.foreign)
      known.set(keyOf(spelling), { weekday: word.weekday, ...before });
    // The Arabic م is both the era and PM.
    else if (before?.calendar && word.period !== undefined && timed) known.set(keyOf(spelling), word);
    else if (!before || (word.sharp && !Object.keys(before).length)) known.set(keyOf(spelling), word);
  }
  function learnJoiners(text: string): void {
    for (const joiner of simplify(text).match(LETTERS) ?? []) learn(joiner, {});
  }

  function learnLocale(locale: string, calendars: readonly CalendarName[], foreign: boolean): void {
    const joiners: string[] = [];
    for (const calendar of calendars) {
      const own = layout.calendar === 'persian' || calendar === 'persian' ? { calendar } : {};
      const styles: Intl.DateTimeFormatOptions[] = [
        ...STYLES.map((dateStyle) => ({ dateStyle, timeStyle: 'medium' as const })),
        ...WIDTHS.flatMap((month) => [{ month }, { month, day: 'numeric', year: 'numeric' } as const]),
        { year: 'numeric', month: 'numeric', day: 'numeric', hour: 'numeric', minute: 'numeric' },
        { hour: 'numeric' },
        { timeStyle: 'full', hour12: true },
        { timeStyle: 'full', hour12: false },
      ];
      for (const style of styles) {
        const formatter = formatterFor(locale, { ...style, calendar });
        samples('month', calendar).forEach((time, index) => {
          const parts = partsAt(formatter, time + (index % 2) * (DAY_LENGTH / 2));
          parts.forEach(({ type, value }, at) => {
            if (type === 'literal') joiners.push(value);
            if (type !== 'month') return;
            // Basque joins an ending to the name.
            const ending = /^[a-z]*/.exec(parts[at + 1]?.value ?? '')![0];
            for (const name of [value, value + ending]) learn(name, { month: index + 1, foreign, ...own });
          });
        });
      }
      learn(partAt(formatterFor(locale, { era: 'short', calendar }), 'era'), { calendar });
    }
    // Before weekdays, since 月 and 日 are also Monday and Sunday.
    for (const joiner of new Set(joiners)) learnJoiners(joiner);
    for (const style of [{ dateStyle: 'full' } as const, ...WIDTHS.map((weekday) => ({ weekday }))]) {
      const formatter = formatterFor(locale, style);
      samples('weekday', 'gregory').forEach((time, index) =>
        learn(partAt(formatter, 'weekday', time), { weekday: index, foreign }),
      );
    }
  }

  function learnTimesOfDay(locale: string): void {
    for (const style of [{ hour: 'numeric' }, { timeStyle: 'short' }] as const)
      namesOf(formatterFor(locale, { ...style, hour12: true }), 'dayPeriod', 'gregory').forEach(
        (name, period) => learn(name, { period }),
      );
    // Most locales also name more parts of the day than two, as in 凌晨 and 晚上.
    for (const style of [
      { timeStyle: 'short', hour12: true } as const,
      ...WIDTHS.map((dayPeriod) => ({ dayPeriod })),
    ]) {
      const formatter = formatterFor(locale, style);
      const names = HOURS.map((hour) => partAt(formatter, 'dayPeriod', (hour * DAY_LENGTH) / 24));
      for (const name of new Set(names)) {
        const hours = HOURS.filter((hour) => names[hour] === name);
        // People use the morning for any hour before noon.
        learn(name, hours.includes(8) && hours.at(-1)! < 12 ? { period: 0 } : { hours });
      }
    }
  }

  function learnEveryday(locale: string): void {
    const [joiners = [], marks = [], ...moments] = localWords(locale);
    moments.forEach((names, at) => names.forEach((name) => learn(name, { hours: [at ? 0 : 12] })));
    for (const joiner of joiners) learn(joiner, {});
    if (!timed) return;
    const units = (['long', 'narrow'] as const).flatMap((unitDisplay) => {
      const hours = new Intl.NumberFormat(locale, { style: 'unit', unit: 'hour', unitDisplay });
      return [1, 2, 9].flatMap((count) => hours.formatToParts(count));
    });
    for (const { type, value } of [
      ...partsAt(formatterFor(locale, { hour: 'numeric', hour12: false })),
      ...units,
    ])
      if (type === 'literal' || type === 'unit') marks.push(value);
    for (const mark of marks) learn(mark, { sharp: true });
  }

  const usual = formatterFor(layout.locale, {}).resolvedOptions().calendar;
  const local: CalendarName[] = usual === 'persian' || usual === 'buddhist' ? [usual] : [];
  learnLocale(layout.locale, [...new Set([layout.calendar, 'gregory' as const, ...local])], false);
  layout.literals.forEach(learnJoiners);
  learnTimesOfDay(layout.locale);
  if (!/^en\b/.test(layout.locale)) learnLocale('en', ['gregory'], true);
  learnTimesOfDay('en');
  ['a', 'p'].forEach((letter, period) => [letter, `${letter} m`].forEach((name) => learn(name, { period })));
  learnEveryday(layout.locale);
  learnEveryday('en');
  if (timed)
    for (const [name] of unitNames(layout.locale)) if (name.length > 1 || name > 'z') learn(name, {});
  const labels = new Map(
    [...labelsOf(layout.locale), ...labelsOf('en')]
      .map(([word, label]) => [keyOf(simplify(word)), label] as const)
      .reverse(),
  );

  const alternatives = [...spellings]
    .sort((a, b) => b.length - a.length)
    .map((spelling) => spelling.replace(/[^\p{L}\p{M} ]/gu, '.').replace(/ /g, ' ?'))
    // Latin words end at a boundary. Those of other scripts may run together.
    .map((source) => (/[a-z]$/.test(source) ? `${source}(?![a-z])` : source));

  return {
    words: new RegExp(`${alternatives.join('|')}|${LETTERS.source}`, 'gu'),
    meaning(word) {
      const key = keyOf(word);
      if (known.has(key) || key.length < SHORTEST_PREFIX) return known.get(key);
      const longer = [...known].filter(([name, { month }]) => month && name.startsWith(key));
      return longer.every(([, { month }]) => month === longer[0]![1].month) ? longer[0]?.[1] : undefined;
    },
    label: (word) => labels.get(keyOf(word)),
    isUnfinished(text) {
      const start = keyOf(text);
      return [...known.keys()].some((name) => name.length > start.length && name.startsWith(start));
    },
    begins(key, before) {
      const start = simplify(key);
      const suits = (name: string, { month, weekday, period, hours, sharp }: Word) =>
        (period ?? hours ?? sharp) !== undefined
          ? timed
          : (month ?? weekday) !== undefined
            ? dated
            : before || (dated && !/^[a-z]/.test(name));
      return (
        !!start &&
        ((dated && !before && beginsEra(start, layout.locale)) ||
          [...known].some(([name, word]) => name.startsWith(start) && suits(name, word)))
      );
    },
  };
}
