/** The tags under which a locale's data may be kept, the most particular first: de-Latn-AT, de-AT, de-Latn and de. */
export function tagsFor(locale: string): string[] {
  const { language, script, region } = new Intl.Locale(locale).maximize();
  return [`${language}-${script}-${region}`, `${language}-${region}`, `${language}-${script}`, language];
}
