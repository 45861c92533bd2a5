import { wrongOption } from './mistakes.js';
import type { Sentence } from './phrase.js';

/** One language's sentences, as plain data. A key that is missing is said in English. */
export interface LanguagePack {
  /** A language, with its script or region if the pack is for that alone: `de`, `zh-Hant`, `pt-PT`. */
  readonly locale: string;
  readonly messages: Readonly<Record<string, Sentence | undefined>>;
}

const packs = new Map<string, LanguagePack>();

/** Lets every field speak these languages. A second pack for a locale corrects the first, key by key. */
export function addLanguages(...added: readonly LanguagePack[]): void {
  for (const pack of added) {
    if (typeof pack?.locale !== 'string' || typeof pack.messages !== 'object')
      wrongOption('pack', 'an object with a locale and messages', pack);
    const locale = new Intl.Locale(pack.locale).baseName;
    packs.set(locale, { locale, messages: { ...packs.get(locale)?.messages, ...pack.messages } });
  }
}

export const hasLanguages = (): boolean => packs.size > 0;

/** The packs that serve a locale, the most particular first. With no locale, the runtime's own is meant. */
export function packsFor(locale: string | undefined): LanguagePack[] {
  if (!packs.size) return [];
  try {
    const tag = locale || new Intl.NumberFormat().resolvedOptions().locale;
    const { language, script, region } = new Intl.Locale(tag).maximize();
    return [
      `${language}-${script}-${region}`,
      `${language}-${region}`,
      `${language}-${script}`,
      language,
    ].flatMap((name) => packs.get(name) ?? []);
  } catch {
    // A page's `lang` attribute can hold anything.
    return [];
  }
}
