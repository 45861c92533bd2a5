import { isDateUnit } from './intl.js';
import type { Layout, Part } from './layout.js';

const FIELDS = ['year', 'month', 'day', 'hour', 'minute', 'second'] as const;
const LATIN = [...'ymdhms'];
/** Where `Intl`'s names for the parts are not the ones that forms use. */
const NAMES: Readonly<Record<string, string>> = {
  ar: 'سنة شهر يوم ساعة دقيقة ثانية',
  zh: '年 月 日 时 分 秒',
  'zh-Hant': '年 月 日 時 分 秒',
};

const hasCase = (text: string): boolean => text.toLowerCase() !== text.toUpperCase();

/** What stands for each of `FIELDS`: a letter to repeat, or in a script with no capitals, a word. */
export function marksFor(locale: string): string[] {
  const { language, script } = new Intl.Locale(locale).maximize();
  const display = new Intl.DisplayNames([locale, 'en'], { type: 'dateTimeField' });
  const listed = NAMES[`${language}-${script}`] ?? NAMES[language];
  const names = listed?.split(' ') ?? FIELDS.map((field) => display.of(field)!);
  if (!hasCase(names[0]!)) return names;
  const initials = names.map((name) => [...name.toLocaleUpperCase(language).toLocaleLowerCase(language)][0]!);
  const distinct = (from: number) =>
    new Set(initials.slice(from, from + 3)).size === 3 ? initials.slice(from, from + 3) : undefined;
  const latin = /[a-zà-ÿ]/.test(initials[0]!);
  const capitals = !latin || language === 'en' || language === 'de';
  const date = distinct(0)?.map((letter) => (capitals ? letter.toUpperCase() : letter));
  return [...(date ?? LATIN.slice(0, 3)), ...((!latin && distinct(3)) || LATIN.slice(3))];
}

/** A layout's shape in a language, as in `TT.MM.JJJJ`. Its literals are those of the text. */
export function hintFor({ locale, parts, literals }: Layout, language: string | undefined): string {
  let marks: string[];
  try {
    marks = marksFor(language || locale);
  } catch {
    // A page's `lang` attribute can hold anything.
    marks = marksFor(locale);
  }
  // Beside 年 and 月 as literals, or with nothing between them, words would not read as blanks.
  const inner = literals.filter(
    (_, at) => at && isDateUnit(parts[at]?.unit ?? '') && isDateUnit(parts[at - 1]!.unit),
  );
  if (!hasCase(marks[0]!) && (inner.includes('') || marks.some((mark) => literals.join().includes(mark))))
    marks = LATIN;

  function blank({ unit, width, names }: Part): string {
    if (unit === 'period') return names!.join('/');
    const mark = marks[FIELDS.indexOf(unit === 'weekday' ? 'day' : unit === 'fraction' ? 'second' : unit)]!;
    if (!hasCase(mark)) return mark;
    if (names) return mark.repeat(names.some((name) => name.length > 5) ? 4 : 3);
    return mark.repeat(unit === 'year' ? width : Math.max(width, 2));
  }
  return literals.map((literal, at) => literal + (parts[at] ? blank(parts[at]) : '')).join('');
}
