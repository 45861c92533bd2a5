import { formatterFor, isDateUnit, partsAt } from './intl.js';
import { unitWords } from './local-words.js';
import type { NumericUnit } from './moment.js';

// A label is a word that says which part a number is: the "at" of "at 10", the "th" of "9th", the 分 of 5分.

export interface Label {
  /** `hour` stands for any part of a time, since "Uhr" follows both 9 and 9.30. */
  readonly unit: NumericUnit;
  /** It stands before its number. */
  readonly leads: boolean;
}

/** A number of a text, and the part that a word beside it says it is. */
export interface Labelled {
  readonly digits: string;
  readonly unit: NumericUnit;
  /** Its place among the text's numbers. */
  readonly index: number;
}

const wordsIn = (text: string): string[] => text.match(/[\p{L}\p{M}]+/gu) ?? [];

/** What a locale calls minutes and seconds. */
export const unitNames = (locale: string): [word: string, unit: NumericUnit][] =>
  (['minute', 'second'] as const).flatMap((unit) =>
    (['long', 'short'] as const).flatMap((unitDisplay) => {
      const formatter = new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay });
      return [1, 2, 9].flatMap((count) => {
        const last = formatter.formatToParts(count).at(-1)!;
        return last.type === 'unit' ? [[last.value, unit] as [string, NumericUnit]] : [];
      });
    }),
  );

/** A locale's labels, the surest first. */
export function labelsOf(locale: string): [word: string, label: Label][] {
  const partsFor = (options: Intl.DateTimeFormatOptions) =>
    partsAt(formatterFor(locale, { ...options, calendar: 'gregory' }));
  const styles = ['full', 'long', 'medium'] as const;
  const ofDates = styles
    .flatMap((dateStyle) => partsFor({ dateStyle }))
    .flatMap(({ type, value }) => (type === 'literal' ? wordsIn(value) : []));
  const ofTimes = [
    partsFor({ hour: 'numeric', hour12: false }),
    ...styles.map((dateStyle) => partsFor({ dateStyle, timeStyle: 'medium', hour12: false })),
    partsFor({ timeStyle: 'full', hour12: false }),
  ].flatMap((parts) =>
    parts.flatMap(({ type, value }, at): [string, Label][] => {
      const follows = /hour|minute|second/.test(parts[at - 1]?.type ?? '');
      if (type !== 'literal' || !(follows || parts[at + 1]?.type === 'hour')) return [];
      // Between a time and the date after it, a word may belong to either.
      if (follows && /day|month|year/.test(parts[at + 1]?.type ?? '')) return [];
      const word = wordsIn(value).at(follows ? 0 : -1);
      return word && !ofDates.includes(word) ? [[word, { unit: 'hour', leads: !follows }]] : [];
    }),
  );
  return [
    ...unitWords(locale).map(([word, unit, leads]): [string, Label] => [word, { unit, leads }]),
    ...unitNames(locale).map(([word, unit]): [string, Label] => [word, { unit, leads: false }]),
    ...ofTimes,
  ];
}

/** The labelled numbers of a text that has an underscore for each word. `labels` are those words' own, in order. */
export function labelledIn(rest: string, labels: readonly (Label | undefined)[]): Labelled[] {
  const numbers = [...rest.matchAll(/\d+/g)];
  return numbers.flatMap(({ 0: digits, index: from }, index) => {
    const [left, right] = [rest.slice(0, from), rest.slice(from + digits.length)];
    const count = left.split('_').length - 1;
    const [before, after] = [labels[count - 1], labels[count]];
    // The 月 of "3/9 月" is Monday, and the "a" that starts a Spanish date is no "at".
    const follows = after && !after.leads && (isDateUnit(after.unit) ? /^_/ : /^ ?_/).test(right);
    const opens = !index && before?.unit === 'hour' && /\d{4}/.test(rest);
    const leads = before?.leads && /_ ?$/.test(left) && !opens;
    return [follows && after, leads && before].flatMap((label) =>
      label ? { digits, unit: label.unit, index } : [],
    );
  });
}

/** Whether a number has been read as another part than its label says. */
export const isMisread = (
  { digits, unit }: Labelled,
  said: Partial<Record<NumericUnit, string | undefined>>,
): boolean =>
  unit !== 'hour' && (digits.length <= 2 || !isDateUnit(unit)) && Number(said[unit]) !== Number(digits);

/** Whether a number that could be a day or a short year is labelled as part of a time. */
export const isOfTime = ({ digits, unit }: Labelled): boolean => digits.length <= 2 && !isDateUnit(unit);
