import { wrongOption } from './mistakes.js';
import type { Sentence } from './phrase.js';
import { tagsFor } from './tags.js';

/** One language's sentences, as plain data. A key that is missing is said in English. */
export interface LanguagePack {
  /** A language, with its script or region if the pack is for that alone: `de`, `zh-Hant`, `pt-PT`. */
  readonly locale: string;
  /** The sentences by key. */
  readonly messages: Readonly<Record<string, Sentence | undefined>>;
}

const packs = new Map<string, LanguagePack>();

const isText = (form: unknown): boolean => typeof form === 'string' && form !== '';

const isSentence = (sentence: Sentence): boolean =>
  typeof sentence === 'object'
    ? isText(sentence?.other) && Object.values(sentence).every(isText)
    : isText(sentence);

function baseNameOf(locale: string): string {
  try {
    return new Intl.Locale(locale).baseName;
  } catch {
    return wrongOption('locale', 'a language tag such as de or pt-PT', locale);
  }
}

/** A fault in a pack is thrown here, where its author sees it, and not later at a person's key. */
function checked(pack: LanguagePack): LanguagePack {
  if (typeof pack?.locale !== 'string' || typeof pack.messages !== 'object' || !pack.messages)
    wrongOption('pack', 'an object with a locale and messages', pack);
  const given = Object.entries(pack.messages).filter(([, sentence]) => sentence !== undefined);
  for (const [key, sentence] of given)
    if (!isSentence(sentence!))
      wrongOption(`messages.${key}`, 'a sentence, or plural forms that include "other"', sentence);
  return { locale: baseNameOf(pack.locale), messages: Object.fromEntries(given) };
}

/**
 * Lets every field speak these languages, from its next message on. A second pack for a locale corrects the first,
 * key by key. If one pack is wrong, none is added.
 */
export function addLanguages(...added: readonly LanguagePack[]): void {
  for (const { locale, messages } of added.map(checked))
    packs.set(locale, { locale, messages: { ...packs.get(locale)?.messages, ...messages } });
}

export const hasLanguages = (): boolean => packs.size > 0;

/** The packs that serve a locale, the most particular first. With no locale, the runtime's own is meant. */
export function packsFor(locale: string | undefined): LanguagePack[] {
  if (!packs.size) return [];
  try {
    const tag = locale || new Intl.NumberFormat().resolvedOptions().locale;
    return tagsFor(tag).flatMap((name) => packs.get(name) ?? []);
  } catch {
    // A page's `lang` attribute can hold anything.
    return [];
  }
}
