import { READY_MADE } from '../../messages/english/ready-made.js';
import { phrase } from '../../messages/phrase.js';
import { isImport, type Change } from '../../text/change.js';
import { unshaped, type Draft } from '../../text/draft.js';
import {
  adoptString,
  readable,
  unreadable,
  type Format,
  type FormatOptions,
  type Reading,
} from '../format.js';
import { foldCharacters, normalise } from '../../text/normalise.js';
import { isFarOver } from '../length.js';
import { warnOfUnknown } from '../unknown-options.js';
import { addressFormat } from './address.js';
import { asEntered } from './keys.js';

const EXAMPLE = '192.168.0.1';
/** A numeric keypad may have a comma and no dot. */
const DOT = /[.,。] ?| /;

function parse(text: string): Reading<string> {
  if (isFarOver(text, '255.255.255.255'.length)) return unreadable('tooLong');
  const parts = normalise(text).split(DOT);
  if (parts.length > 4 || parts.some((part) => /\D/.test(part)))
    return unreadable('syntax', phrase(READY_MADE, 'ipv4.syntax', { example: EXAMPLE }));
  if (parts.some((part) => part.length > 3 || Number(part) > 255))
    return unreadable('syntax', phrase(READY_MADE, 'ipv4.range', { example: EXAMPLE }));
  if (parts.length < 4 || parts.includes('')) return unreadable('incomplete');
  // Much software reads 010 as eight. 001 and 080 can only mean one thing.
  if (parts.some((part) => /^0[1-7][0-7]$/.test(part)))
    return unreadable('ambiguous', phrase(READY_MADE, 'ipv4.zeros', { example: EXAMPLE }));
  return readable(parts.map(Number).join('.'));
}

function shape(change: Change): Draft | null {
  if (!change.insert || isImport(change)) return asEntered(change);
  const key = foldCharacters(change.insert).replace(DOT, '.');
  // A port or a prefix length is let in, since an error serves better than 10.0.0.180 with a notice.
  if (!/^[\d./:]$/.test(key)) return null;
  const left = change.before.text.slice(0, change.from);
  const right = change.before.text.slice(change.to);
  if (key === '.') {
    if (right.startsWith('.') && (left + right).split('.').length > 3)
      return unshaped(`${left}.`, right.slice(1));
    if (!right && /(^|\.)$/.test(left)) return null;
  }
  // Only three digits end a part: were 30 and 0 split, a slip such as 300.1.1 would pass for an address.
  const full = /\d/.test(key) && !right && /^(\d*\.){0,2}\d{3}$/.test(left);
  return asEntered(change, full ? `.${key}` : key);
}

const toNumber = (address: string): number =>
  address.split('.').reduce((sum, part) => sum * 256 + Number(part), 0);

/** An IPv4 address in dotted decimal, ordered by number. */
export function ipv4(options: FormatOptions = {}): Format<string> {
  warnOfUnknown('ipv4', options);
  return addressFormat('ipv4', options, {
    example: EXAMPLE,
    inputMode: 'decimal',
    singleLine: true,
    parse,
    shape,
    adopt(value) {
      const reading = parse(adoptString(value));
      if (!reading.ok) throw new TypeError(`Expected an address such as ${EXAMPLE}, got ${String(value)}.`);
      return reading.value!;
    },
    compare: (a, b) => toNumber(a) - toNumber(b),
  });
}
