import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/entries.js';
import { fingerprintOf } from './fingerprint.js';

export const FROZEN = `${root}test/releases/frozen`;

/** The names of the frozen files, by fingerprint. Those that share a list are copies. */
export async function frozenFiles() {
  const files = new Map();
  for (const name of readdirSync(FROZEN, { recursive: true }).sort()) {
    if (statSync(join(FROZEN, name)).isDirectory()) continue;
    const fingerprint = await fingerprintOf(name, readFileSync(join(FROZEN, name), 'utf8'));
    files.set(fingerprint, [...(files.get(fingerprint) ?? []), name.replaceAll('\\', '/')]);
  }
  return files;
}
