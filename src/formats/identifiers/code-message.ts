// Finds a one-time code in the text message that brought it.

/** What a code is made of. */
export interface CodeKind {
  readonly length: number;
  readonly letters: boolean;
  readonly groups: readonly number[] | undefined;
}

/** The codes that a message may mean. It is `doubtful` if one had to be cut from a longer number, or has a near rival. */
interface Found {
  readonly codes: readonly string[];
  readonly doubtful: boolean;
}

/** Digits and the marks that join them into one thing: a code in halves, a telephone number, a date or an amount. */
const NUMBER = /[+\p{Sc}]? ?\d+(?:[ .,:/-]\d+)*(?: ?[%\p{Sc}])?/gu;

/** The last line of a message that is bound to a site, as in `@example.org #776150`. */
const BOUND = /(?:^|\s)@\S+ #([\dA-Za-z]+)(?: @\S+)?$/;

export const withoutMarks = (text: string): string => text.replace(/[\s-]/g, '').toUpperCase();

/** A code is written whole, in its own groups, or in groups of one size. */
export function isCode(text: string, { length, groups }: CodeKind): boolean {
  const sizes = text
    .trim()
    .split(/[ -]/)
    .map((group) => (/^[\dA-Za-z]+$/.test(group) ? group.length : 0));
  return sizes.every((size) => size * sizes.length === length) || sizes.join() === groups?.join();
}

function digitCodesIn(message: string, kind: CodeKind): Found {
  const { length } = kind;
  const numbers: string[] = message.match(NUMBER) ?? [];
  const whole = numbers.filter((number) => isCode(number, kind));
  const others = numbers.filter((number) => !whole.includes(number)).map((number) => number.trim());
  // In "123456 10 minutes" the space joins nothing.
  const isLong = (word: string) => /^\d+$/.test(word) && word.length === length;
  if (!whole.length)
    return { codes: others.flatMap((number) => number.split(' ')).filter(isLong), doubtful: true };
  const codes = whole.map(withoutMarks);
  const hasRival = (number: string) =>
    number
      .split(/[%\p{Sc}]/u.test(number) ? ' ' : /[ .,:/-]/)
      .some((word) => isLong(word) && word !== codes[0]) ||
    (/^\d{4,}$/.test(number) && Math.abs(number.length - length) === 1);
  return { codes, doubtful: others.some(hasRival) };
}

/** A word may be a code if it has a digit or is in capitals. One with a digit is likelier than a sender's name. */
function letterCodesIn(message: string, kind: CodeKind): Found {
  const words = (message.match(/[\p{L}\d]+(?:-[\p{L}\d]+)*|[^\p{L}\d ]/gu) ?? []).map((word) =>
    /\d|^[A-Z-]+$/.test(word) ? word : '.',
  );
  const counts = new Set([1, 2, kind.groups?.length ?? 1]);
  const found = words.flatMap((_, at) => [...counts].map((count) => words.slice(at, at + count).join(' ')));
  const codes = found.filter((text) => isCode(text, kind)).map(withoutMarks);
  const likely = codes.filter((code) => /\d/.test(code));
  return {
    codes: likely.length ? likely : codes,
    doubtful: likely.length > 0 && likely.length < codes.length,
  };
}

export function codesIn(message: string, kind: CodeKind): Found {
  const bound = BOUND.exec(message)?.[1];
  if (bound?.length === kind.length && (kind.letters || /^\d+$/.test(bound)))
    return { codes: [withoutMarks(bound)], doubtful: false };
  const { codes, doubtful } = (kind.letters ? letterCodesIn : digitCodesIn)(message, kind);
  return { codes: [...new Set(codes)], doubtful };
}
