/**
 * A sentence with `{slots}`. A part in square brackets is left out when its slot is empty. A sentence that depends
 * on `{count}` has one form for each of its language's plural categories.
 */
export type Sentence =
  string | ({ readonly [Form in Intl.LDMLPluralRule]?: string } & { readonly other: string });

export type Slots = Readonly<Record<string, string | number | Phrase | undefined>>;

/** Something to say, before it is known in which language. It brings its English, so a bundle holds only what it says. */
export interface Phrase {
  readonly key: string;
  readonly english: Sentence;
  readonly slots: Slots;
}

/** A phrase of ours, or a sentence of the application's own. */
export type Words = string | Phrase;

export function phrase<Key extends string>(book: Record<Key, Sentence>, key: Key, slots: Slots = {}): Phrase {
  return { key, english: book[key], slots };
}

/** An application's filter or problem may have a `phrase` of its own. */
export const isPhrase = (given: Partial<Phrase> | undefined): given is Phrase =>
  !!given?.english && !!given.slots;

const RIGHT_TO_LEFT = /[\u0590-\u08ff\u202b\u202e\ufb1d-\ufdff\ufe70-\ufefc]/;

/** Where directions mix, an entry would otherwise trade its sign and its punctuation with the sentence around it. */
const isolate = (text: string, sentence: string): string =>
  text && RIGHT_TO_LEFT.test(sentence + text) ? `\u2068${text}\u2069` : text;

/** Fills a sentence's slots. `{message}` holds another sentence, and every other slot a quotation. */
export function fill(
  sentence: Sentence,
  details: Readonly<Record<string, string | undefined>>,
  language = 'en',
): string {
  const form =
    typeof sentence === 'string'
      ? sentence
      : (sentence[new Intl.PluralRules(language).select(Number(details.count))] ?? sentence.other);
  return form
    .replace(/\[([^[\]{]*\{(\w+)\}[^[\]]*)\]/g, (_, part: string, name: string) =>
      details[name] ? part : '',
    )
    .replace(/\{(\w+)\}/g, (_, name: string) =>
      name === 'message' ? (details[name] ?? '') : isolate(details[name] ?? '', form),
    );
}

/** A phrase's slots as text. `word` puts a phrase inside it into words. */
export function detailsOf(slots: Slots, word: (inner: Phrase) => string): Record<string, string | undefined> {
  const details: Record<string, string | undefined> = {};
  for (const [name, slot] of Object.entries(slots))
    details[name] = typeof slot === 'object' ? word(slot) : slot?.toString();
  return details;
}

export function inEnglish(words: Words): string {
  return typeof words === 'string' ? words : fill(words.english, detailsOf(words.slots, inEnglish));
}
