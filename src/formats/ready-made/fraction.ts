import { READY_MADE } from '../../messages/english/ready-made.js';
import { phrase } from '../../messages/phrase.js';
import { wrongOption } from '../../messages/mistakes.js';
import {
  readable,
  unreadable,
  withLive,
  type Format,
  type FormatOptions,
  type Problem,
  type Reading,
} from '../format.js';
import { foldCharacters, normalise } from '../../text/normalise.js';
import { isFarOver } from '../length.js';
import { warnOfUnknown } from '../unknown-options.js';
import { checkFlags } from './arguments.js';
import { refusingKeys } from './keys.js';
import { reduce, stepRatio, toNumber, toRatio, type Ratio } from './ratio.js';

/** The options of `fraction`. */
export interface FractionOptions extends FormatOptions {
  /** Writes `3/2` in place of `1 1/2`. Both are always read. */
  readonly improper?: boolean | undefined;
  /**
   * A fraction that needs a larger denominator in its lowest terms is a `precision` error, and is never
   * rounded. The default is 1,000,000.
   */
  readonly maxDenominator?: number | undefined;
}

const MAX_LENGTH = 400;

/** Spells out ½ and its kin apart from any whole number before them, since 1½ must not become 11/2. */
const spell = (text: string): string =>
  text.replace(/[¼-¾⅐-⅞↉]/g, (sign) => ` ${sign.normalize('NFKD')}`).replace(/[⁄∕]/g, '/');

function readUnsigned(text: string): Ratio | Problem {
  const decimal = /^(\d*)(?:([.,])(\d+))?$/.exec(text);
  if (decimal && text) {
    const [, whole = '', mark, digits = ''] = decimal;
    if (mark === ',' && digits.length === 3 && Number(whole)) return unreadable('ambiguous');
    return [BigInt(whole + digits), 10n ** BigInt(digits.length)];
  }
  const parts = /^(?:(\d+)(?: | ?- ?))?(\d+) ?\/ ?(\d+)$/.exec(text);
  if (!parts)
    return unreadable(/^(\d*[.,]|(\d+( | ?- ?))?(\d+ ?\/?)?)$/.test(text) ? 'incomplete' : 'syntax');
  const [top, bottom] = [BigInt(parts[2]!), BigInt(parts[3]!)];
  if (!bottom) return unreadable('syntax', phrase(READY_MADE, 'fraction.zero'));
  // While 1 3/16 is being typed it passes through 1 3/1.
  if (parts[1] && top >= bottom) return unreadable('incomplete', phrase(READY_MADE, 'fraction.mixed'));
  return [BigInt(parts[1] ?? 0) * bottom + top, bottom];
}

/** Whole numbers, fractions and mixed numbers. The value is the nearest double, which is written back exactly. */
export function fraction(options: FractionOptions = {}): Format<number> {
  warnOfUnknown('fraction', options, 'improper maxDenominator');
  const { improper, maxDenominator = 1_000_000, live } = options;
  checkFlags({ improper, live });
  if (!Number.isSafeInteger(maxDenominator) || maxDenominator < 2)
    wrongOption('maxDenominator', 'a whole number from 2 up', maxDenominator);
  const tooFine = unreadable(
    'precision',
    phrase(READY_MADE, 'fraction.denominator', { limit: maxDenominator }),
  );

  function format(value: number): string {
    const [top, bottom] = toRatio(Math.abs(value));
    if (bottom > maxDenominator) return String(value);
    const sign = value < 0 ? '-' : '';
    if (bottom === 1n) return sign + top;
    return (
      sign + (improper || top < bottom ? `${top}/${bottom}` : `${top / bottom} ${top % bottom}/${bottom}`)
    );
  }

  function parse(entered: string): Reading<number> {
    if (isFarOver(entered, MAX_LENGTH)) return unreadable('tooLong');
    const text = normalise(spell(entered)).replace(/\s+/g, ' ');
    if (text.length > MAX_LENGTH) return unreadable('tooLong');
    const read = readUnsigned(text.replace(/^[-+] ?/, ''));
    if ('ok' in read) return read;
    const exact = reduce(read);
    if (exact[1] > maxDenominator) return tooFine;
    const size = toNumber(exact);
    if (!Number.isFinite(size) || String(toRatio(size)) !== String(exact)) return unreadable('precision');
    return readable(text.startsWith('-') ? 0 - size : size);
  }

  return withLive<number>(
    {
      example: format(1.5),
      disambiguate: (text) => ['', '.'].map((mark) => text.replace(',', mark)),
      recipe: ['fraction', options],
      direction: 'ltr',
      singleLine: true,
      format,
      parse,
      shape: refusingKeys((key) => /[^-+\d ./,]/.test(foldCharacters(spell(key)))),
      adopt(value) {
        if (!Number.isFinite(value)) throw new TypeError(`Expected a finite number, got ${String(value)}.`);
        return (value as number) + 0;
      },
      check: (value) => (toRatio(value)[1] > maxDenominator ? tooFine : null),
      step(value, count, { size = 1, snap, min = 0 }) {
        const grid = snap ? toRatio(min) : undefined;
        return toNumber(stepRatio(toRatio(value ?? 0), toRatio(Number(size)), count, grid));
      },
      fromPlain: (text) =>
        /^-?\d{1,99}(\.\d{1,99})?(e-\d{1,3})?$/.test(text) ? readable(Number(text) + 0) : parse(text),
    },
    live,
  );
}
