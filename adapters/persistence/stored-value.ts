import { sameValue } from '../../src/field/guard.js';
import { adoptValue, type Settings } from '../../src/field/settings.js';
import { readPlain } from '../../src/field/verdict.js';
import { canonical } from './checksum.js';

const READERS = {
  string: String,
  number: Number,
  bigint: BigInt,
  boolean: (text: string) => text === 'true',
  date: (text: string) => new Date(text),
};

/** A value as JSON can hold it. Any other object is `plain`, and stored as the text that a form would send. */
export type StoredValue = { readonly type: keyof typeof READERS | 'plain'; readonly text: string } | null;

export function storeValue<T>(value: T | null, settings: Settings<T>): StoredValue {
  if (value === null) return null;
  if (value instanceof Date) return { type: 'date', text: value.toISOString() };
  if ((typeof value) in READERS) return { type: typeof value as 'string', text: String(value) };
  const text = settings.format.toPlain?.(value) ?? settings.format.format(value);
  const read = readPlain(text, settings);
  const isSame = settings.format.compare
    ? sameValue(settings, read, value)
    : canonical(read) === canonical(value);
  if (isSame) return { type: 'plain', text };
  throw new TypeError(
    'This value cannot be persisted, because its text reads as another. Give its format "toPlain" and "fromPlain".',
  );
}

/** `undefined` if the format does not take it. */
export function readValue<T>(stored: StoredValue, settings: Settings<T>): T | null | undefined {
  if (!stored) return null;
  if (stored.type === 'plain') return readPlain(stored.text, settings);
  try {
    return adoptValue(settings.format, READERS[stored.type](stored.text), 'value');
  } catch {
    return undefined;
  }
}
