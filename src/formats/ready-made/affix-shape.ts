import { createChange, isImport, type Change } from '../../text/change.js';
import { enteredText, unshaped, type Draft } from '../../text/draft.js';
import { graphemeAfter, graphemes } from '../../text/graphemes.js';
import type { ErrorCode } from '../../messages/say.js';
import type { Format } from '../format.js';
import { isBlank } from '../../text/normalise.js';
import {
  frameDraft,
  innerAdded,
  innerRange,
  innerState,
  isFramed,
  squeeze,
  stripAffixes,
  typedOut,
  type Frame,
} from './affix-frame.js';
import { asEntered } from './keys.js';

// A person may type an affix out although it is there already. Its keys are held, not given to the inner format,
// which would make 610 of "6 / 10". If a later key leaves the affix, the inner format gets the held ones after all.

type Inner = Pick<Format<unknown>, 'shape' | 'parse' | 'blank'>;

const shapeInner = (inner: Inner, change: Change, added: readonly number[]): Draft | null =>
  inner.shape ? inner.shape(change, added) : asEntered(change);

function faultIn(inner: Inner, draft: Draft | null): ErrorCode | undefined {
  if (!draft) return 'syntax';
  const reading = isBlank(draft.text) ? undefined : inner.parse(draft.text, draft.added);
  return !reading || reading.ok ? undefined : reading.code;
}

/** How much of an affix has been typed out after one more key, or 0 if the key is not its next. */
function advance(affix: string, typed: number, key: string): number {
  for (let at = typed; at < affix.length;) {
    const expected = squeeze(affix.slice(at, (at = graphemeAfter(affix, at))));
    if (expected === squeeze(key)) return at;
    if (expected) break;
  }
  return 0;
}

function replay(inner: Inner, draft: Draft, keys: string): Draft | null {
  for (const key of graphemes(keys)) {
    const at = draft.selection.head;
    const next = shapeInner(inner, createChange(draft, at, at, key, 'type'), draft.added);
    if (!next) return null;
    draft = next;
  }
  return draft;
}

/** The draft after a change to an inner format's text that stands between a prefix and a suffix. */
export function shapeAffixed(
  change: Change,
  added: readonly number[],
  inner: Inner,
  frame: Frame,
): Draft | null {
  const { prefix, suffix } = frame;
  const outer = { text: change.before.text, added };
  const [start, end] = innerRange(outer.text, frame);
  const [typedPrefix, typedSuffix] = typedOut(outer, frame);
  const before: Draft = { ...innerState(change.before, frame), added: innerAdded(outer, frame) };
  const inside = (offset: number) => Math.max(start, Math.min(offset, end)) - start;
  const [from, to] = [inside(change.from), inside(change.to)];
  const nothing = inner.blank ? frameDraft(inner.blank, frame) : unshaped('');
  const empty = !enteredText(before);

  const imported = isImport(change);
  const whole = !enteredText(before, 0, from) && !enteredText(before, to);
  const insert = imported && whole ? stripAffixes(change.insert, frame) : change.insert;
  if (from === to && !insert) return empty ? nothing : null;
  const local = createChange(before, from, to, insert, change.source);
  let next = shapeInner(inner, local, before.added);

  const key = change.source === 'type' && from === to ? insert : '';
  if (key && empty && typedPrefix < prefix.length) {
    const typed = advance(prefix, typedPrefix, key);
    if (typed && (typedPrefix || faultIn(inner, next))) return frameDraft(before, frame, [typed, 0]);
    if (typedPrefix) next = replay(inner, before, prefix.slice(0, typedPrefix) + key);
  } else if (key && !empty && !enteredText(before, to) && isFramed(outer.text, frame)) {
    const typed = advance(suffix, typedSuffix, key);
    const held = typedSuffix || !/[\p{L}\p{N}]/u.test(key) || faultIn(inner, next);
    if (typed && held) return frameDraft(before, frame, [typedPrefix, typed]);
    if (typedSuffix) next = replay(inner, before, suffix.slice(0, typedSuffix) + key);
  }
  if (!next) return null;
  if (!next.text) return nothing;

  // An inner format that takes any key has been given the prefix, which can be told only once it is all there.
  if (key && typedPrefix < prefix.length && /\D/.test(prefix) && enteredText(next) === prefix)
    return frameDraft(inner.blank ?? unshaped(''), frame, [prefix.length, 0]);
  // Unreadable text from outside stays as it came: "6 / 12 / 10" would only puzzle.
  const foreign = imported ? whole : !empty && !isFramed(outer.text, frame);
  if (foreign && (faultIn(inner, next) ?? 'incomplete') !== 'incomplete')
    return insert === change.insert ? next : unshaped(change.insert);
  return frameDraft(next, frame, [key && typedPrefix === prefix.length ? typedPrefix : 0, 0]);
}
