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

export interface FieldError {
  readonly code: ErrorCode;
  readonly message: string;
}

/** What a message can mention. Bounds and the example are in the field's own format. */
export interface MessageDetails {
  readonly text?: string | undefined;
  readonly example?: string | undefined;
  readonly min?: string | undefined;
  readonly max?: string | undefined;
  /** The particular wording of a format, a filter, a validator or a server, if there is one. */
  readonly message?: string | undefined;
}

/** The error codes, and what is said when an edit is refused, a draft discarded or a value changed on commit. */
export type MessageKey = ErrorCode | 'refused' | 'reverted' | 'adjusted';

/** A string may hold `{text}`, `{example}`, `{min}`, `{max}` and `{message}`. */
export type Messages = { readonly [Key in MessageKey]?: string | ((details: MessageDetails) => string) };

/** A part in square brackets is left out when there is nothing to fill it with. */
const ENGLISH: Record<MessageKey, string> = {
  required: 'Enter a value[, such as {example}].',
  incomplete: 'Finish the entry[, as in {example}].',
  syntax: 'Enter a valid value[, such as {example}].',
  ambiguous: 'This can be read in more than one way.[ Write it like {example}.]',
  precision: 'Use fewer digits[, as in {example}].',
  tooLow: 'Enter {min} or more.',
  tooHigh: 'Enter {max} or less.',
  tooLong: 'This is too long.[ Write it like {example}.]',
  custom: 'This value could not be checked. Try another.',
  rejected: 'This was not saved. Press Enter to try again.',
  timeout: 'Saving took too long. Press Enter to try again.',
  refused: '[“{text}” cannot go here. ]Nothing was changed.',
  reverted: 'Your entry[ “{text}”] was discarded.[ {message}]',
  adjusted: 'The value was changed[ to {text}].',
};

const SLOT = /\{(text|example|min|max|message)\}/g;

interface Worded {
  readonly messages?: Messages | undefined;
}

export function say(
  key: MessageKey,
  details: MessageDetails,
  { messages, format, onError }: Worded & { readonly format: Worded; onError(error: unknown): void },
): string {
  const own = messages?.[key] ?? format.messages?.[key];
  const lookUp = (_: string, name: keyof MessageDetails) => details[name] ?? '';
  if (typeof own === 'string') return own.replace(SLOT, lookUp);
  try {
    if (own) return own(details);
  } catch (error) {
    onError(error);
  }
  if (details.message && key !== 'reverted') return details.message;
  return ENGLISH[key]
    .replace(/\[(.*?\{(\w+)\}.*?)\]/g, (_, part: string, name: keyof MessageDetails) =>
      details[name] ? part : '',
    )
    .replace(SLOT, lookUp);
}
