import type { Format } from '../../src/formats/format.js';
import { isPlain, sortKeys } from '../../src/values/json.js';
import { isFormat, makeFormat, recipeOf, type Supplies } from './formats.js';

// JSON has no BigInt, RegExp, Date or Infinity. Each is stored as an object whose only key is a tag such as `$bigint`.

const kindOf = (item: unknown): string => Object.prototype.toString.call(item).slice(8, -1);

export function tagOf(item: unknown): string | undefined {
  const keys = isPlain(item) ? Object.keys(item) : [];
  return keys.length === 1 && /^\$[a-z]+$/.test(keys[0]!) ? keys[0] : undefined;
}

/** A plain object in which nothing changes keeps its identity, since a format may know its values by that. */
export function mapValues(object: object, map: (item: unknown) => unknown): Record<string, unknown> {
  const entries = Object.entries(object);
  const mapped = entries.flatMap(([key, item]) => (item === undefined ? [] : [[key, map(item)] as const]));
  const unchanged = isPlain(object) && entries.every(([, item], index) => item === mapped[index]?.[1]);
  return unchanged ? object : Object.fromEntries(mapped);
}

export function mapItems(items: readonly unknown[], map: (item: unknown) => unknown): readonly unknown[] {
  const mapped = items.map((item) => map(item));
  return mapped.every((item, index) => item === items[index]) ? items : mapped;
}

/** A value may have a `format` method too, as those of date libraries do. */
const hasRecipe = (item: unknown): item is Format<unknown> => isFormat(item) && !!item.recipe;

/** Whether `decode(encode(item))` gives the item back. */
export function isStorable(item: unknown): boolean {
  if (hasRecipe(item)) return recipeOf(item)?.every(isStorable) ?? false;
  if (Array.isArray(item) || isPlain(item)) return Object.values(item).every(isStorable);
  if (typeof item === 'function' || typeof item === 'symbol') return false;
  return typeof item !== 'object' || ['Null', 'RegExp', 'Date'].includes(kindOf(item));
}

/**
 * An item as JSON data. An instance of a class gives what it shows of itself, which is enough to compare it by.
 * `tagged` says that the item may already hold tags, as a part of a scenario does.
 */
export function encode(item: unknown, tagged = false): unknown {
  const inner = (part: unknown) => encode(part, tagged);
  if (typeof item === 'bigint') return { $bigint: String(item) };
  if (typeof item === 'number' && !Number.isFinite(item)) return { $number: String(item) };
  if (typeof item !== 'object' || item === null) return item ?? null;
  if (kindOf(item) === 'RegExp') return { $regexp: [(item as RegExp).source, (item as RegExp).flags] };
  if (kindOf(item) === 'Date') return { $date: (item as Date).toJSON() };
  if (hasRecipe(item)) return { $format: encode(recipeOf(item)) };
  if (Array.isArray(item)) return mapItems(item, inner);
  if (Symbol.iterator in item) return Array.from(item as Iterable<unknown>, inner);
  if ('toJSON' in item && typeof item.toJSON === 'function') return encode(item.toJSON());
  const data = mapValues(item, inner);
  return tagOf(data) && !tagged ? { $object: data } : data;
}

/** Encodes what can be stored. The rest stays as it is, which serves a scenario that is run without being written. */
export const store = (item: unknown): unknown => (isStorable(item) ? encode(item) : item);

function decodeTag(tag: string, content: unknown, supplies: Supplies): unknown {
  const text = typeof content === 'string' ? content : '';
  if (tag === '$bigint' && /^-?\d+$/.test(text)) return BigInt(text);
  if (tag === '$number' && /^(-?Infinity|NaN)$/.test(text)) return Number(text);
  if (tag === '$date' && !Number.isNaN(Date.parse(text))) return new Date(text);
  if (tag === '$object' && isPlain(content)) return mapValues(content, (item) => decode(item, supplies));
  if (tag === '$format') return makeFormat(decode(content, supplies), supplies);
  const isPair = Array.isArray(content) && content.length === 2;
  if (tag === '$regexp' && isPair && content.every((part) => typeof part === 'string'))
    return new RegExp(content[0]!, content[1]);
  throw new TypeError(`${excerpt({ [tag]: content })} is not a value that a scenario can hold here.`);
}

export function decode(data: unknown, supplies: Supplies = {}): unknown {
  if (Array.isArray(data)) return mapItems(data, (item) => decode(item, supplies));
  if (!isPlain(data) || !isStorable(data) || isFormat(data)) return data;
  const tag = tagOf(data);
  return tag ? decodeTag(tag, data[tag], supplies) : mapValues(data, (item) => decode(item, supplies));
}

export const sameData = (a: unknown, b: unknown): boolean =>
  JSON.stringify(encode(a), sortKeys) === JSON.stringify(encode(b), sortKeys);

/** An item as a message shows it: on one line, and cut short. */
export function excerpt(item: unknown, limit = 120): string {
  const bigints = (_: string, part: unknown) => (typeof part === 'bigint' ? `${part}n` : part);
  const text = typeof item === 'bigint' ? `${item}n` : (JSON.stringify(item, bigints) ?? String(item));
  return text.length > limit ? `${text.slice(0, limit)}…` : text;
}
