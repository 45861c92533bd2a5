import { toSettings, type Settings } from '../../src/field/settings.js';
import type { Format } from '../../src/formats/format.js';
import { sortKeys } from '../../src/values/json.js';

// Both results are stored, so how they are made is a part of the format's version.

function spelled(key: string, item: unknown): unknown {
  if (typeof item === 'bigint' || item instanceof RegExp) return String(item);
  return (item as Partial<Format<unknown>> | null | undefined)?.recipe ?? sortKeys(key, item);
}

/** JSON in which the order of keys makes no difference, since a database may change it. */
export const canonical = (data: unknown): string => JSON.stringify(data, spelled);

/** 32-bit FNV-1a over the UTF-16 code units. It finds damage, and is no defence against forgery. */
export function checksumOf(data: unknown): string {
  const text = canonical(data);
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

/**
 * Tells one format and locale from another. A built-in format is known by its options and not by its texts, which a
 * browser's update may change. Any other is known by its example, and by how it writes the value.
 */
export function formatIdOf<T>({ options }: Settings<T>, value: T | null): string {
  // What an element has added to the format is not there yet when a field is restored.
  const { format } = toSettings(options);
  const locale = format.localize && (format.locale ?? new Intl.NumberFormat().resolvedOptions().locale);
  return checksumOf([
    locale,
    format.recipe ?? [format.example, value === null ? null : format.format(value)],
  ]);
}
