/** The first day of an era and of the next, as in 20190501. */
export type Era = readonly [from: number, to: number];

/** A language's eras from the latest back: their spellings, and their first day. */
const ERAS: Readonly<Record<string, readonly (readonly [names: string, from: number])[]>> = {
  ja: [
    ['令和|令|㋿|r', 20190501],
    ['平成|平|㍻|h', 19890108],
    ['昭和|昭|㍼|s', 19261225],
    ['大正|大|㍽|t', 19120730],
    ['明治|明|㍾|m', 18680101],
  ],
  zh: [['中華民國|中华民国|民國|民国', 19120101]],
};

const erasOf = (locale: string) => ERAS[locale.split('-')[0]!] ?? [];

/** Whether a simplified text is an era's name, or the start of one. */
export const beginsEra = (text: string, locale: string): boolean =>
  erasOf(locale).some(([names]) => `|${names}`.includes(`|${text}`));

/** Rewrites a year of an era at the start of a simplified text, as in `h15.6.20` or `令和元年`, as a Gregorian one. */
export function readEra(text: string, locale: string): { text: string; span: Era } | undefined {
  let to = Infinity;
  for (const [names, from] of erasOf(locale)) {
    const found = new RegExp(`^(?:${names}) ?(?:(\\d{2,3})(\\d\\d)(\\d\\d)|(\\d{1,3})|元)(?!\\d)`).exec(text);
    if (found) {
      const [whole, short, month = '', day = '', count = short ?? 1] = found;
      const year = Math.floor(from / 10_000) + Number(count) - 1;
      return {
        text: `${year} ${month} ${day} ${text.slice(whole.length)}`,
        span: [from, to],
      };
    }
    to = from;
  }
  return undefined;
}
