import { READY_MADE } from '../../messages/english/ready-made.js';
import { phrase, type Phrase } from '../../messages/phrase.js';
import { isImport, type Change } from '../../text/change.js';
import { caretAfter, enteredText, joinPieces, unshaped, type Draft } from '../../text/draft.js';
import { graphemes } from '../../text/graphemes.js';
import { wrongOption } from '../../messages/mistakes.js';
import { readable, unreadable, withLive, type Format, type FormatOptions, type Reading } from '../format.js';
import { isBlank, normalise } from '../../text/normalise.js';
import { isFarOver } from '../length.js';
import { warnOfUnknown } from '../unknown-options.js';
import { checkFlags } from './arguments.js';
import { loosely } from './loosely.js';

/** A value of a `list`, with the text that stands for it. */
export interface ListItem<T> {
  /** What the field stores. */
  readonly value: T;
  /** What the user sees and types. */
  readonly label: string;
}

/** The options of `list`. */
export interface ListOptions<T> extends FormatOptions {
  /** Recognises a value from the application. By default it must be the item's own, or a `Date` of the same time. */
  readonly equals?: ((a: T, b: T) => boolean) | undefined;
}

type Plain = string | number | bigint | boolean;

const MENTIONED = 5;

const identical = (a: unknown, b: unknown): boolean =>
  a === b || (a instanceof Date && b instanceof Date && +a === +b);

function ask(among: readonly ListItem<unknown>[]): Phrase {
  const labels = among.slice(0, MENTIONED).map((item) => item.label);
  if (among.length > MENTIONED) return phrase(READY_MADE, 'list.many', { labels: labels.join(', ') });
  const last = labels.pop();
  return labels.length
    ? phrase(READY_MADE, 'list.few', { labels: labels.join(', '), last })
    : phrase(READY_MADE, 'list.one', { label: last });
}

function toItems<T>(given: readonly (ListItem<T> | Plain)[]): ListItem<T>[] {
  if (!Array.isArray(given) || !given.length) wrongOption('items', 'an array of one or more items', given);
  const labels = new Set<string>();
  return given.map((entry: ListItem<T> | Plain, index) => {
    const item = typeof entry === 'object' ? entry : { value: entry as T, label: String(entry) };
    if (item?.value == null || typeof item.label !== 'string' || isBlank(item.label))
      wrongOption('items', 'values with labels, neither of them empty', `an empty one at index ${index}`);
    if (labels.size === labels.add(normalise(item.label)).size)
      wrongOption('items', 'labelled differently', `"${item.label}" twice`);
    return { value: item.value, label: item.label };
  });
}

/** One of a list of values, entered by its label. The list's order is the order for bounds and steps. */
export function list<const T extends Plain>(items: readonly T[], options?: ListOptions<T>): Format<T>;
export function list<const T>(items: readonly ListItem<T>[], options?: ListOptions<T>): Format<T>;
export function list<T>(given: readonly (ListItem<T> | Plain)[], options: ListOptions<T> = {}): Format<T> {
  warnOfUnknown('list', options, 'equals');
  const { equals = identical, live } = options;
  checkFlags({ live });
  if (typeof equals !== 'function') wrongOption('equals', 'a function', equals);
  const items = toItems(given).map((item) => ({ ...item, key: loosely(item.label).trimEnd() }));
  const places = new Map(items.map(({ value }, index) => [value, index]));
  if (places.size < items.length) wrongOption('items', 'different values', 'one of them twice');
  const longest = items.reduce((most, { label }) => Math.max(most, label.length), 0);
  const indexOf = (value: T) => places.get(value) ?? items.findIndex((item) => equals(item.value, value));
  const starting = (key: string) => items.filter((item) => item.key.startsWith(key));
  const format = (value: T) => items[indexOf(value)]?.label ?? String(value);
  const toPlain = (value: T) =>
    typeof value === 'object' || typeof value === 'function' ? format(value) : String(value);

  /** A label has to be there in full: a pasted Niger is not Nigeria. */
  function parse(entered: string): Reading<T> {
    if (isFarOver(entered, longest)) return unreadable('tooLong', ask(items));
    const text = normalise(entered);
    const key = loosely(text);
    const begun = starting(key);
    const alike = begun.filter((item) => item.key === key);
    const item = alike.length === 1 ? alike[0] : alike.find(({ label }) => normalise(label) === text);
    if (item) return readable(item.value);
    if (alike.length && alike.length === begun.length) return unreadable('ambiguous', ask(alike));
    return begun.length ? unreadable('incomplete', ask(begun)) : unreadable('syntax', ask(items));
  }

  /** Completes a prefix that only one label has. The completion counts as added, so typing carries on over it. */
  function shape(change: Change, added: readonly number[]): Draft {
    const { text } = change.before;
    // Moving the caret into a completion, or editing ahead of the last key, accepts the completion.
    const left = text.slice(0, change.from) + change.insert;
    const right = enteredText({ text, added }, change.to) && text.slice(change.to);
    const [only, other] =
      change.insert && !right && !isImport(change) && !isBlank(left) ? starting(loosely(left)) : [];
    if (!only || other) return unshaped(left, right);
    const typed = loosely(left).length;
    let covered = '';
    for (const grapheme of graphemes(only.label)) {
      if (loosely(covered + grapheme).length > typed) break;
      covered += grapheme;
    }
    // Half of a ß or of a syllable has no place in the label for the caret.
    if (loosely(covered).length < typed) return unshaped(left);
    const completed = joinPieces([
      [covered, true],
      [only.label.slice(covered.length), false],
    ]);
    return caretAfter(completed, covered.length);
  }

  const isJson = (value: unknown) =>
    typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  return withLive<T>(
    {
      example: items[0]!.label,
      recipe:
        !options.equals && items.every(({ value }) => isJson(value))
          ? ['list', [...given], options]
          : undefined,
      suggestions: () => items.map(({ value }) => value),
      format,
      parse,
      shape,
      adopt(value) {
        const item = items[indexOf(value as T)];
        if (!item) throw new TypeError(`Expected one of the list's values, got ${String(value)}.`);
        return item.value;
      },
      compare: (a, b) => indexOf(a) - indexOf(b),
      step(value, count) {
        if (value === null) return items.at(count > 0 ? 0 : -1)!.value;
        const from = indexOf(value);
        const to = Math.max(0, Math.min(from + count, items.length - 1));
        return to === from ? undefined : items[to]!.value;
      },
      toPlain,
      fromPlain(text) {
        const item = items.find(({ value }) => toPlain(value) === text);
        return item ? readable(item.value) : parse(text);
      },
    },
    live,
  );
}
