import { NOTHING_ADDED } from '../../text/draft.js';
import { wrongOption } from '../../messages/mistakes.js';
import {
  checkFormat,
  readable,
  unreadable,
  usableFormat,
  withLive,
  type AnyFormat,
  type Format,
  type FormatOptions,
  type Reading,
} from '../format.js';
import { warnOfUnknown } from '../unknown-options.js';
import { isBlank } from '../../text/normalise.js';
import {
  frameDraft,
  frameShaped,
  innerAdded,
  innerRange,
  innerState,
  isFramed,
  shiftSelection,
  squeeze,
  stripAffixes,
  typedOut,
} from './affix-frame.js';
import { shapeAffixed } from './affix-shape.js';
import { isCurrencySign, withSignFirst } from './affix-sign.js';
import { checkFlags } from './arguments.js';

/** The fixed text of `affix`. */
export interface AffixOptions extends FormatOptions {
  /** Stands before the entry. */
  readonly prefix?: string | undefined;
  /** Stands after the entry. */
  readonly suffix?: string | undefined;
}

/** A format between a fixed prefix and suffix, as in `6 / 10`. They are shown with any entry, and never stored. */
export function affix<T>(given: AnyFormat<T>, options: AffixOptions): Format<T> {
  warnOfUnknown('affix', options, 'prefix suffix');
  const { prefix = '', suffix = '', live } = options ?? {};
  const inner = usableFormat(given);
  checkFormat(inner);
  checkFlags({ live });
  if (typeof suffix !== 'string') wrongOption('suffix', 'a string', suffix);
  if (typeof prefix !== 'string' || !(prefix || suffix))
    wrongOption('prefix', 'a string, unless there is a "suffix"', JSON.stringify(prefix));
  const frame = { prefix, suffix };

  function parse(text: string, added?: readonly number[]): Reading<T> {
    const body = stripAffixes(text, frame);
    if (isBlank(body)) return unreadable('incomplete');
    if (added && live !== false && (isFramed(text, frame) || body === text)) {
      // 5 m is not 5 mm, although the field shows the rest of its suffix.
      const begun = squeeze(suffix.slice(0, typedOut({ text, added }, frame)[1]));
      if (begun && begun !== squeeze(suffix)) return unreadable('incomplete');
      return inner.parse(body, innerAdded({ text, added }, frame));
    }
    const reading = inner.parse(body);
    // With the suffix 000, an imported 5000 may have come with it or without.
    const twofold =
      reading.ok && !added && body !== text && /^\d+$/.test(prefix + suffix) && inner.parse(text).ok;
    return twofold ? readable(reading.value, 'ambiguous') : reading;
  }

  const framed: Format<T> = {
    ...inner,
    example: inner.example && prefix + inner.example + suffix,
    recipe: inner.recipe && ['affix', inner.recipe, options],
    format: (value) => prefix + inner.format(value) + suffix,
    parse,
    ...(inner.hint && { hint: (language) => prefix + inner.hint!(language) + suffix }),
    ...(inner.isFormula && { isFormula: (text) => inner.isFormula!(stripAffixes(text, frame)) }),
    partRanges(text) {
      const [start, end] = innerRange(text, frame);
      const parts = inner.partRanges?.(text.slice(start, end)) ?? [];
      return parts.map((part) => ({ ...part, from: part.from + start, to: part.to + start }));
    },
    shape: (change, added) => shapeAffixed(change, added, inner, frame),
    draft: (value) =>
      frameShaped(inner.draft?.(value) ?? { text: inner.format(value), added: NOTHING_ADDED }, frame),
    blank: inner.blank && frameDraft(inner.blank, frame),
    navigation(selection, move) {
      const { text, selection: proposed } = innerState({ text: move.text, selection }, frame);
      const previous = innerState({ text: move.text, selection: move.previous }, frame).selection;
      const allowed = inner.navigation?.(proposed, { ...move, text, previous }) ?? proposed;
      return shiftSelection(allowed, innerRange(move.text, frame)[0]);
    },
    carry:
      inner.carry &&
      ((before, text) => {
        const [start, end] = innerRange(text, frame);
        return shiftSelection(inner.carry!(innerState(before, frame), text.slice(start, end)), start);
      }),
    step:
      inner.step &&
      ((value, count, context) => inner.step!(value, count, { ...context, ...innerState(context, frame) })),
    fromPlain(text) {
      const reading = inner.fromPlain?.(text) ?? inner.parse(text);
      return reading.ok ? reading : parse(text);
    },
    localize: inner.localize && ((locale) => affix(inner.localize!(locale), options)),
  };
  return withLive(inner.decimalMark && isCurrencySign(prefix) ? withSignFirst(framed, prefix) : framed, live);
}
