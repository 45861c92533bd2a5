import { FIELD } from './english/field.js';
import type { ENGLISH } from './english/index.js';
import { packsFor } from './languages.js';
import { detailsOf, fill, phrase, type Phrase, type Words } from './phrase.js';

/**
 * What is wrong with a text.
 *
 * - `required`: it is empty.
 * - `incomplete`: it could still become valid.
 * - `syntax`: it cannot be read.
 * - `ambiguous`: it can be read in more than one way.
 * - `precision`: it has digits or parts that the value would lose.
 * - `tooLow`, `tooHigh`: it is beyond `min` or `max`.
 * - `tooLong`: it has more than the format takes.
 * - `custom`: it fails `validate`.
 * - `rejected`, `timeout`: it was not saved.
 */
export type ErrorCode =
  | 'required'
  | 'incomplete'
  | 'syntax'
  | 'ambiguous'
  | 'precision'
  | 'tooLow'
  | 'tooHigh'
  | 'tooLong'
  | 'custom'
  | 'rejected'
  | 'timeout';

/** Why a text cannot be committed. */
export interface FieldError {
  /** The kind of error. */
  readonly code: ErrorCode;
  /** The sentence for the user. */
  readonly message: string;
}

/** What a message can mention. Bounds, values and the example are in the field's own format. */
export interface MessageDetails {
  /** The entry. It is empty for a password or another sensitive field. */
  readonly text?: string | undefined;
  /** A valid text to imitate. */
  readonly example?: string | undefined;
  /** The lower bound. */
  readonly min?: string | undefined;
  /** The upper bound. */
  readonly max?: string | undefined;
  /** What was stored in place of an entry. */
  readonly value?: string | undefined;
  /** The number that a particular message is about, such as the days in a month. */
  readonly count?: string | undefined;
  /** The particular wording of a format, a filter, a validator or a server, if there is one. */
  readonly message?: string | undefined;
}

/** The error codes, and what is said when an edit is refused, a draft discarded or a value adjusted. */
export type MessageKey = ErrorCode | 'refused' | 'reverted' | 'adjusted';

type Replacement = string | ((details: MessageDetails) => string);

/**
 * Replacements by key. A general key, such as `syntax`, also replaces the particular messages of its kind, unless they
 * have replacements of their own. A string may hold `{text}`, `{example}`, `{min}`, `{max}` and `{message}`.
 */
export type Messages = { readonly [Key in MessageKey | keyof typeof ENGLISH]?: Replacement };

/** Messages as our functions take them, where an entry may also be the phrase of a built-in format's problem. */
export type AnyMessages = { readonly [Key in keyof Messages]?: Replacement | Phrase };

/** The phrases behind the built-in formats' messages, by their English, which is how an application copies them. */
const phrasesByEnglish = /* @__PURE__ */ new Map<unknown, Phrase>();

/** Marks a built-in format's messages. A symbol is copied by a spread, and is no entry. */
const BUILT_IN = /* @__PURE__ */ Symbol.for('fieldwright.builtIn');

/** A built-in format's messages. They are English strings to an application, and a field says them in its language. */
export function messagesFrom(phrases: { readonly [Key in MessageKey]?: Phrase }): Messages {
  for (const phrase of Object.values(phrases)) phrasesByEnglish.set(phrase.english, phrase);
  const entries = Object.entries(phrases).map(([key, { english }]) => [key, english]);
  return Object.fromEntries([...entries, [BUILT_IN, true]]);
}

/** Whose words, in which language. A field's settings are one. */
export interface Speaker {
  readonly messages?: Messages | undefined;
  readonly format?: { readonly messages?: Messages | undefined } | undefined;
  readonly language?: string | undefined;
  /** Nothing that the person entered may be quoted. */
  readonly secret?: boolean | undefined;
  onError(error: unknown): void;
}

function replacementFor(key: string, { messages, format }: Speaker): Replacement | Phrase | undefined {
  const own = messages?.[key as MessageKey];
  // A sentence that an application gives a field is in its own words, even if they happen to be ours.
  if (own != null && !(BUILT_IN in messages!)) return own;
  const entry = own ?? format?.messages?.[key as MessageKey];
  return phrasesByEnglish.get(entry) ?? entry;
}

/** Every message passes through here, which is what keeps secrets out of all of them. */
const quotable = <Details extends MessageDetails>(details: Details, { secret }: Speaker): Details =>
  secret ? { ...details, text: '', value: '' } : details;

const ALWAYS_A_SLOT = /^(text|example|min|max|message)$/;

/** What the application has to say in place of a message, if anything. */
function replaced(key: string, details: MessageDetails, speaker: Speaker): string | undefined {
  const own = replacementFor(key, speaker);
  if (typeof own === 'object') return word(own, speaker, details);
  if (typeof own === 'string')
    return own.replace(
      /\{(\w+)\}/g,
      (slot, name: keyof MessageDetails) =>
        (Object.hasOwn(details, name) ? details[name] : undefined) ?? (ALWAYS_A_SLOT.test(name) ? '' : slot),
    );
  try {
    return own?.(details);
  } catch (error) {
    speaker.onError(error);
    return undefined;
  }
}

function translate({ key, english }: Phrase, details: MessageDetails, { language }: Speaker): string {
  const pack = packsFor(language).find(({ messages }) => messages[key]);
  return fill(pack?.messages[key] ?? english, { ...details }, pack?.locale);
}

/** Puts a phrase into words: the application's for its key, or else those of the speaker's language, or English. */
export function word(words: Words, speaker: Speaker, around: MessageDetails = {}): string {
  if (typeof words === 'string') return words;
  const own = detailsOf(words.slots, (inner) => word(inner, speaker, around));
  const details = quotable({ ...around, ...own }, speaker);
  return replaced(words.key, details, speaker) ?? translate(words, details, speaker);
}

/**
 * The message for a general key. `particular` says more exactly what is the matter, and is used unless the
 * application has replaced the general key alone.
 */
export function say(key: MessageKey, around: MessageDetails, speaker: Speaker, particular?: Words): string {
  const message = particular ? word(particular, speaker, around) : undefined;
  if (typeof particular === 'object' && replacementFor(particular.key, speaker) !== undefined)
    return message!;
  const details = quotable({ message, ...around }, speaker);
  const usual = () => translate(phrase(FIELD, key as ErrorCode), details, speaker);
  // A format's own phrase for a general key is a default like any other, which a particular message beats.
  if (message && typeof replacementFor(key, speaker) === 'object') return message;
  return replaced(key, details, speaker) ?? (message || usual());
}
