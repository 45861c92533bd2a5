/** The locales on offer, each with the export of `fieldwright/locales` that has its messages. English needs none. */
export const PACKS: Record<string, string> = {
  'en-US': '',
  'en-GB': '',
  'en-IN': '',
  ...Object.fromEntries(
    'ar-EG de-CH de-DE es-ES es-MX fr-FR he-IL hi-IN id-ID it-IT ja-JP ko-KR nl-NL pl-PL pt-BR ru-RU sv-SE th-TH tr-TR uk-UA vi-VN zh-CN'
      .split(' ')
      .map((locale) => [locale, locale.slice(0, 2)]),
  ),
  'zh-TW': 'zhHant',
};

export const isRightToLeft = (locale: string) => /^(ar|he)-/.test(locale);
