import { READY_MADE } from '../../messages/english/ready-made.js';
import { phrase } from '../../messages/phrase.js';
import { readable, unreadable, type Format, type FormatOptions, type Reading } from '../format.js';
import { normalise } from '../../text/normalise.js';
import { isFarOver } from '../length.js';
import { linkTarget } from '../link.js';
import { warnOfUnknown } from '../unknown-options.js';
import { addressFormat } from './address.js';

const EXAMPLE = 'name@example.com';
const MAX_LENGTH = 254;
const ATOM = /^[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]*$/u;
const LABEL = /^(?!-)[\p{L}\p{M}\p{N}-]{0,63}$/u;

/** The address in a link or in a mail program's `Name <address>`. A name with an @ may be another address. */
function unwrap(text: string): string {
  // What follows a link's ? is no part of an address, although it may hold one.
  const linked = text.includes('?') ? undefined : linkTarget(text, 'mailto:');
  return /^[^<>@]*<([^<>]*)>$/.exec(text)?.[1] ?? linked ?? text;
}

const tooLong = () => unreadable('tooLong', phrase(READY_MADE, 'email.tooLong'));

function parse(text: string): Reading<string> {
  if (isFarOver(text, MAX_LENGTH)) return tooLong();
  const address = unwrap(normalise(text)).replaceAll('。', '.');
  const [name = '', domain, ...more] = address.split('@');
  if (more.length) return unreadable('syntax', phrase(READY_MADE, 'email.oneAddress', { example: EXAMPLE }));
  if (address.length > MAX_LENGTH || name.length > 64) return tooLong();
  const atoms = name.split('.');
  const labels = domain?.split('.') ?? [];
  // The last part of whichever half is being typed may still be empty, or end in a hyphen.
  const finished = domain === undefined ? atoms.slice(0, -1) : [...atoms, ...labels.slice(0, -1)];
  const wellFormed =
    atoms.every((atom) => ATOM.test(atom)) &&
    labels.every((label) => LABEL.test(label)) &&
    finished.every(Boolean) &&
    !domain?.includes('-.');
  if (!wellFormed) return unreadable('syntax', phrase(READY_MADE, 'email.syntax', { example: EXAMPLE }));
  const top = labels.at(-1) ?? '';
  if (labels.length < 2 || top.length < 2 || /^\d+$|-$/.test(top)) return unreadable('incomplete');
  return readable(`${name}@${domain!.toLowerCase()}`);
}

/** One email address. The domain is stored in lower case, and the part before the @ as it was written. */
export function email(options: FormatOptions = {}): Format<string> {
  warnOfUnknown('email', options);
  return addressFormat('email', options, { example: EXAMPLE, inputMode: 'email', parse });
}
