import { isBlank } from '../../text/normalise.js';
import { wrongOption } from '../../messages/mistakes.js';
import type { ProtectedText, Protection } from '../protection.js';
import { blankFilters, type BlankRule } from './blanks.js';
import { guardRanges } from './confine.js';
import { gapEnd, gapStart, unprotectedParts } from './gaps.js';
import { locate } from './locate.js';

/** Protects fixed parts that have a blank between each two. An empty first or last part leaves that end open. */
function protectParts(parts: readonly string[]): Protection {
  const pieces = parts.filter(Boolean);
  const ends = { start: !parts[0], end: !parts.at(-1) };
  const gaps = parts.slice(1).map((_, blank) => (ends.start ? blank : blank + 1));

  function fill(entries: readonly string[]) {
    let text = '';
    const locked: number[] = [];
    for (const [index, part] of parts.entries()) {
      if (part) locked.push(text.length, text.length + part.length);
      text += part + ((index < gaps.length && entries[index]) || '');
    }
    return { text, locked };
  }

  return Object.freeze({
    ...guardRanges(ends),
    open(text: string) {
      const locked = locate(text, pieces, ends);
      // A text that lacks any of the fixed parts goes into the first blank, so that none of it is lost.
      return locked ? { text, locked } : fill([text]);
    },
    blanks: {
      fill,
      find: ({ text, locked = [] }: ProtectedText) =>
        gaps.map((gap) => [gapStart(locked, gap), gapEnd(locked, gap, text)] as const),
    },
    isEmpty: (draft: ProtectedText) => unprotectedParts(draft).every(isBlank),
  });
}

/** The fixed text of `protectEnds`. */
export interface ProtectEndsOptions {
  /** Stands at the start. */
  readonly prefix?: string | undefined;
  /** Stands at the end. */
  readonly suffix?: string | undefined;
}

/** A fixed prefix, a fixed suffix, or both. */
export function protectEnds({ prefix = '', suffix = '' }: ProtectEndsOptions = {}): Protection {
  if (typeof suffix !== 'string') wrongOption('suffix', 'a string', suffix);
  if (typeof prefix !== 'string' || !(prefix || suffix))
    wrongOption('prefix', 'a string, unless there is a "suffix"', JSON.stringify(prefix));
  return protectParts([prefix, suffix]);
}

/** The options of `protectTemplate`. */
export interface TemplateOptions {
  /**
   * A rule for each blank in turn: a filter, an array of filters, a pattern as for `matching`, or `null`. It
   * sees its blank as if that were the whole text, and runs before the field's `filters`, which see all the
   * blanks as one entry.
   */
  readonly blanks?: readonly BlankRule[] | undefined;
}

/**
 * Fixed text with a blank at each `{}`, as in `'apple({})'`, or an array of the parts around the blanks. An index or
 * a key in place of the options is ignored, so that this can be a callback.
 */
export function protectTemplate(
  template: string | readonly string[],
  options?: TemplateOptions | number | string,
): Protection {
  const blanks = typeof options === 'object' ? options?.blanks : undefined;
  const parts =
    typeof template === 'string' ? template.split('{}') : Array.isArray(template) ? [...template] : [];
  const separated = parts.slice(1, -1).every(Boolean) && parts.some(Boolean);
  if (parts.length < 2 || !separated || parts.some((part) => typeof part !== 'string'))
    wrongOption('template', 'fixed text with {} for each blank, and text between blanks', template);
  if (blanks === undefined) return protectParts(parts);
  if (!Array.isArray(blanks) || blanks.length >= parts.length)
    wrongOption('blanks', `an array of at most ${parts.length - 1} rules, one for each blank`, blanks);
  return Object.freeze({ ...protectParts(parts), filterFor: blankFilters(blanks, parts[0] ? 1 : 0) });
}

/**
 * Ranges of a text that move as the text around them is edited. Nothing can be typed outside one that touches
 * an end.
 */
export function protectRanges(
  text: string,
  ranges: readonly (readonly [from: number, to: number])[],
): Protection {
  if (typeof text !== 'string') wrongOption('text', 'the string that the ranges refer to', text);
  const fits = (range: readonly [number, number]) =>
    Array.isArray(range) &&
    range.every(Number.isInteger) &&
    range[0] >= 0 &&
    range[0] < range[1] &&
    range[1] <= text.length;
  if (!Array.isArray(ranges) || !ranges.length || !ranges.every(fits))
    wrongOption(
      'ranges',
      `[from, to] pairs with from < to, within 0..${text.length}`,
      JSON.stringify(ranges),
    );

  const locked: number[] = [];
  for (const [from, to] of [...ranges].sort((a, b) => a[0] - b[0])) {
    if (from <= (locked.at(-1) ?? -1)) locked.push(Math.max(locked.pop()!, to));
    else locked.push(from, to);
  }
  const parts = locked[0] === 0 ? [] : [''];
  for (let i = 0; i < locked.length; i += 2) parts.push(text.slice(locked[i], locked[i + 1]));
  if (locked.at(-1)! < text.length) parts.push('');
  if (parts.length < 2) wrongOption('ranges', 'short of the whole text', JSON.stringify(ranges));

  const template = protectParts(parts);
  return Object.freeze({
    ...template,
    blanks: undefined,
    open: (shown: string) => (!shown || shown === text ? { text, locked } : template.open(shown)),
    // The ranges are part of a document, which is the value even when nothing else is left of it.
    isEmpty: (draft: ProtectedText) => !draft.text,
  });
}
