import type { NumericUnit } from './moment.js';

/**
 * What people write in dates and times, and `Intl` does not. For each language: words that only join the parts, words
 * that make a number a whole hour, words for noon, and words for midnight.
 */
const LOCAL_WORDS: Readonly<Record<string, string>> = {
  en: "st,nd,rd,th,er,o,º,the,of,at,on,t|h,o'clock,hrs|noon,midday|midnight",
  ar: 'في,سنة,عام|الساعة|الظهر|منتصف الليل',
  ca: "de,del,d',a,les,la||migdia|mitjanit",
  cs: 'r,roku,dne,v,ve|hod|poledne|půlnoc',
  da: 'den,d|kl|middag|midnat',
  de: 'den,der,um|uhr|mittag|mitternacht',
  es: 'de,del,el,a,las,la|hs|mediodía|medianoche',
  fr: 'le,à||midi|minuit',
  he: 'ב|בשעה|צהריים|חצות',
  hi: 'को|बजे||आधी रात,मध्यरात्रि',
  id: 'tanggal,tgl,tahun|pukul|tengah hari|tengah malam',
  it: "il,l',del|alle||mezzanotte",
  ja: '西暦,分,秒|時||真夜中,正子',
  ko: '분,초|시||자정',
  nb: 'den|kl||midnatt',
  nl: 'op,om,e,de,ste|||middernacht',
  pl: 'r,rok,roku,dnia,dn|godz|południe|północ',
  pt: 'de,em,às,dia|hs,hrs|meio-dia|meia-noite',
  ru: 'г,год,года,го,е,в,мин,минут|||полночь',
  sv: 'den|kl||midnatt',
  th: 'วันที่,เวลา|น,นาฬิกา|เที่ยงวัน|เที่ยงคืน',
  tr: '|saat||gece yarısı',
  uk: 'р,рік,року,го|год|полудень,опівдні|північ,опівночі',
  vi: 'ngày,tháng,năm,lúc,phút|g||nửa đêm',
  zh: '年,月,日,号,號,分,秒,整|点,點,点钟,點鐘|正午|午夜',
};

/** The joiners, the hour words, noon and midnight of a locale's language, as far as they are listed. */
export const localWords = (locale: string): string[][] =>
  LOCAL_WORDS[locale.split('-')[0]!]?.split('|').map((words) => words.split(',')) ?? [];

/** For each language, the words that say which part a number is. `#` is where the number stands. */
const UNIT_WORDS: Readonly<Record<string, Partial<Record<NumericUnit, string>>>> = {
  en: { day: '#st,#nd,#rd,#th,#er', hour: 'at#' },
  ca: { hour: 'les#,la#' },
  cs: { hour: 'v#,ve#' },
  da: { hour: 'kl#' },
  de: { hour: 'um#' },
  es: { hour: 'las#,la#' },
  fr: { hour: 'à#' },
  it: { hour: 'alle#' },
  ja: { year: '#年', month: '#月', day: '#日' },
  ko: { year: '#년', month: '#월', day: '#일' },
  nb: { hour: 'kl#' },
  nl: { hour: 'om#' },
  pl: { hour: 'o#,godz#' },
  pt: { hour: 'às#' },
  ru: { hour: 'в#', minute: '#мин,#минут' },
  sv: { hour: 'kl#' },
  th: { hour: 'เวลา#' },
  vi: { year: 'năm#', month: 'tháng#', day: 'ngày#', hour: 'lúc#' },
  zh: { year: '#年', month: '#月', day: '#日,#号,#號', minute: '#分' },
};

/** Those words of a locale's language, each with its part and whether it stands before its number. */
export const unitWords = (locale: string): [word: string, unit: NumericUnit, leads: boolean][] =>
  Object.entries(UNIT_WORDS[locale.split('-')[0]!] ?? {}).flatMap(([unit, words]) =>
    words
      .split(',')
      .map((word): [string, NumericUnit, boolean] => [
        word.replace('#', ''),
        unit as NumericUnit,
        word[0] !== '#',
      ]),
  );
