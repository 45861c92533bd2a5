import { offsetAt, readOffset } from './zone.js';

// What may follow a time stamp's offset: the brackets of RFC 9557, or a name in parentheses, as `Date` and mail write.

/** `doubtful` may be taken with a notice, and `wrong` must not be taken. */
export type Agreement = 'agrees' | 'doubtful' | 'wrong';

const TAG = /^([a-z][a-z\d_-]*)=([a-z\d]+(?:-[a-z\d]+)*)$/i;

function offsetOf(zone: string, at: number): number | undefined {
  try {
    return /^[+-]/.test(zone) ? readOffset(zone) : offsetAt(at, zone);
  } catch {
    return undefined;
  }
}

/**
 * Whether a suffix agrees with the instant `at`. `offset` is the text's own, or `undefined` where it says only that the
 * time is in UTC. A bracket that starts with `!` is critical: if it cannot be honoured, the text must be refused.
 */
export function judgeSuffix(suffix: string, at: number, offset: number | undefined): Agreement {
  if (suffix[0] === '(') {
    const name = suffix.slice(1, -1);
    return !/\d/.test(name) || readOffset(name.replace(/^(utc|gmt)/i, '')) === (offset ?? 0)
      ? 'agrees'
      : 'doubtful';
  }
  let agreement: Agreement = 'agrees';
  const brackets = [...suffix.matchAll(/\[(!?)([^\]]*)\]/g)];
  for (const [index, [, critical, content = '']] of brackets.entries()) {
    const [, key, value = ''] = TAG.exec(content) ?? [];
    if (key) {
      // The date is Gregorian whichever calendar is named, but a critical one asks to be kept, and a field cannot.
      const isHonoured = key === 'u-ca' && /^(iso8601|gregory)$/.test(value);
      const clashes = brackets.some(([, , other]) => other!.startsWith(`${key}=`) && other !== content);
      if (critical && (!isHonoured || clashes)) return 'wrong';
      continue;
    }
    // Only the first bracket can name a zone.
    if (index || content.includes('=')) return 'wrong';
    const named = offsetOf(content, at);
    if (named !== undefined && (offset === undefined || named === offset)) continue;
    if (critical) return 'wrong';
    agreement = 'doubtful';
  }
  return agreement;
}
