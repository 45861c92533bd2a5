import { READY_MADE } from '../../messages/english/ready-made.js';
import { phrase } from '../../messages/phrase.js';
import { wrongOption } from '../../messages/mistakes.js';
import { readable, unreadable, type Format, type FormatOptions, type Reading } from '../format.js';
import { foldCharacters } from '../../text/normalise.js';
import { isFarOver } from '../length.js';
import { warnOfUnknown } from '../unknown-options.js';
import { addressFormat } from './address.js';

/** The options of `url`. */
export interface UrlOptions extends FormatOptions {
  /** The schemes allowed. The first is assumed for a text that has none. The default is `['https', 'http']`. */
  readonly schemes?: readonly string[] | undefined;
}

/** No host comes near this length, and the time to encode one grows with the square of its own. */
const MAX_AUTHORITY = 2000;
/** The longest address that any browser opens. */
const MAX_LENGTH = 2 ** 21;
/** The start of a host, such as `www.1` or `[::`, or a name and the start of its password. */
const BEGUN = /^([^@]*@)?([\p{L}\p{N}.-]*|\[[\da-f:.]*)$|^[^:@]+:\d*[^\d@][^@]*$/iu;

/** The scheme and the host, and then the rest. */
const ORIGIN = /^((?:[^/?#]*\/\/)?[^/?#]*)([^]*)$/;

/** Normalises the scheme and the host. A dash or a digit in a path or a password is another one once it is folded. */
function tidy(text: string): string {
  const visible = text
    .replace(/[\p{Cf}\ufffc]/gu, (character) => foldCharacters(character) && character)
    .trim();
  const [, origin = '', rest = ''] = ORIGIN.exec(visible)!;
  const [user = ''] = /(?<=\/\/).*@/.exec(origin) ?? [];
  const fold = (part: string) => foldCharacters(part).replaceAll('。', '.');
  return (user ? origin.split(user).map(fold).join(user) : fold(origin).trim()) + rest;
}

/** A web address with a host. The value is the absolute form that the `URL` class gives. */
export function url(options: UrlOptions = {}): Format<string> {
  warnOfUnknown('url', options, 'schemes');
  const { schemes = ['https', 'http'] } = options;
  const isScheme = (scheme: unknown) => typeof scheme === 'string' && /^[a-z][a-z\d+.-]*$/.test(scheme);
  if (!Array.isArray(schemes) || !schemes.length || !schemes.every(isScheme))
    wrongOption('schemes', 'an array of lower-case names such as "https", with no colon', schemes);
  const example = `${schemes[0]}://example.com/page`;
  const advice = phrase(READY_MADE, 'url.syntax', { example });
  const malformed = unreadable('syntax', advice);
  const starts = schemes.map((scheme) => `${scheme}://`);
  const otherScheme = unreadable(
    'syntax',
    starts.length > 1
      ? phrase(READY_MADE, 'url.schemes', { schemes: starts.slice(0, -1).join(', '), last: starts.at(-1) })
      : phrase(READY_MADE, 'url.scheme', { scheme: starts[0] }),
  );

  function parse(entered: string): Reading<string> {
    if (entered.length > MAX_LENGTH || isFarOver(ORIGIN.exec(entered)![1]!, MAX_AUTHORITY))
      return unreadable('tooLong');
    const text = tidy(entered);
    // The URL parser would drop line breaks and turn backslashes round without a word.
    if (/[\s\\\p{Cc}]/u.test(text)) return malformed;
    if (starts.some((start) => start.startsWith(text.toLowerCase()))) return unreadable('incomplete');
    // In localhost:3000, what follows the colon is a port.
    const scheme = /^([a-z][a-z\d+.-]*):(?!\d*(?:[/?#](?!\/)|$))/i.exec(text)?.[1]?.toLowerCase();
    if (scheme && !schemes.includes(scheme)) return otherScheme;
    const whole = scheme ? text : starts[0] + text.replace(/^\/\//, '');
    const authority = /^[^:]+:\/\/([^/?#]+)/.exec(whole)?.[1];
    // A second scheme, as in https://https://example.com, would be taken for the host.
    if (
      !authority ||
      (!scheme && authority.includes('@')) ||
      (whole.includes(`//${authority}//`) && authority.endsWith(':'))
    )
      return malformed;
    if (authority.length > MAX_AUTHORITY) return unreadable('tooLong');
    const open = whole.indexOf('//') + 2 + authority.length === whole.length;
    if (!scheme && authority.endsWith(':')) return open ? unreadable('incomplete') : malformed;
    const host = authority.replace(/^.*@|:\d*$/g, '');
    if (host.endsWith('.') || (!scheme && !/[.[]|^localhost$/i.test(host))) return unreadable('incomplete');
    let address: URL;
    try {
      address = new URL(whole);
    } catch {
      return open && BEGUN.test(authority) ? unreadable('incomplete', advice) : malformed;
    }
    // It would also read 1.2.3 as 1.2.0.3, and 010.0.0.1 as 8.0.0.1.
    if (/^[\d.]+$/.test(address.hostname) && address.hostname !== host)
      return unreadable(
        open && host.split('.').length < 4 ? 'incomplete' : 'ambiguous',
        phrase(READY_MADE, 'url.numbers'),
      );
    return /^\.|\.\.|[,;]/.test(address.hostname) ? malformed : readable(address.href);
  }

  return addressFormat('url', options, { example, inputMode: 'url', parse });
}
