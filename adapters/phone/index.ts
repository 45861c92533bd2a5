import {
  AsYouType,
  getCountryCallingCode,
  getExampleNumber,
  isSupportedCountry,
  parsePhoneNumberFromString,
  validatePhoneNumberLength,
  type CountryCode,
  type MetadataJson,
  type PhoneNumber,
} from 'libphonenumber-js/core';
import smallest from 'libphonenumber-js/min/metadata';
import examples from 'libphonenumber-js/mobile/examples';
import { enteredText, joinPieces, unshaped, type Shaped } from '../../src/text/draft.js';
import {
  readable,
  unreadable,
  withLive,
  type Format,
  type FormatOptions,
  type Reading,
} from '../../src/formats/format.js';
import { codeFormat, MAX_TEXT } from '../../src/formats/identifiers/code.js';
import { linkTarget } from '../../src/formats/link.js';
import { warnOfUnknown } from '../../src/formats/unknown-options.js';
import { IDENTIFIERS } from '../../src/messages/english/identifiers.js';
import { wrongOption } from '../../src/messages/mistakes.js';
import { phrase } from '../../src/messages/phrase.js';
import { normalise } from '../../src/text/normalise.js';

/** The options of `phone`. */
export interface PhoneOptions extends FormatOptions {
  /** Where a number with no country code is from, as in `'US'`. Without it, every number starts with `+`. */
  readonly country?: CountryCode | undefined;
  /** Another name for `country`. */
  readonly defaultCountry?: CountryCode | undefined;
  /**
   * The countries whose numbers are allowed. Those that share a code are told apart, so `['US']` rejects a
   * Canadian number. If there is only one, it is also the default of `country`.
   */
  readonly countries?: readonly CountryCode[] | undefined;
  /**
   * One of libphonenumber-js's tables, such as `libphonenumber-js/max/metadata`. The default is its smallest, which
   * knows little more than lengths in most countries, and so may take a number that lacks a digit.
   */
  readonly metadata?: MetadataJson | undefined;
}

export type { CountryCode };

/** The country of a number in E.164 form. `undefined` for no number, and for one of no country, such as `+800…`. */
export const phoneCountry = (value: string | null | undefined): CountryCode | undefined =>
  typeof value === 'string' && value.length <= MAX_TEXT
    ? parsePhoneNumberFromString(value, smallest)?.country
    : undefined;

function checkCountries(
  country: CountryCode | undefined,
  countries: PhoneOptions['countries'],
  metadata: MetadataJson,
): void {
  if (!metadata?.countries)
    wrongOption(
      'metadata',
      "one of libphonenumber-js's tables, such as libphonenumber-js/max/metadata",
      metadata,
    );
  if (countries !== undefined && !(Array.isArray(countries) && countries.length))
    wrongOption('countries', 'a list of region codes such as ["US", "CA"]', JSON.stringify(countries));
  for (const code of countries ?? [])
    if (!isSupportedCountry(code, metadata))
      throw new RangeError(
        `Option "countries" must hold two-letter region codes such as "US", got "${code}".`,
      );
  if (country !== undefined && !isSupportedCountry(country, metadata))
    throw new RangeError(`Option "country" must be a two-letter region code such as "US", got "${country}".`);
  if (country && countries && !countries.includes(country))
    throw new RangeError(
      `Option "country" must be one of "countries" (${countries.join(', ')}), got "${country}".`,
    );
}

const DIALLED = /^\+?\d*$/;

/** A country code has up to three digits. */
const isOpen = (start: string): boolean => /^\+\d{0,2}$/.test(start);

const strip = (text: string) => normalise(linkTarget(text, 'tel:') ?? text).replace(/[\s()./-]/g, '');

/** Everything but the digits and the plus counts as added. */
const punctuated = (text: string): Shaped =>
  joinPieces([...text].map((character) => [character, /[+\d]/.test(character)]));

/** A telephone number, formatted as it is typed. The value is in E.164 form, as in `+12025550123`. */
export function phone(options: PhoneOptions = {}): Format<string> {
  warnOfUnknown('phone', options, 'country defaultCountry countries metadata');
  const { countries, metadata = smallest } = options;
  const country =
    options.country ?? options.defaultCountry ?? (countries?.length === 1 ? countries[0] : undefined);
  checkCountries(country, countries, metadata);
  const parse = (dialled: string) =>
    parsePhoneNumberFromString(dialled, { defaultCountry: country }, metadata);
  const lengthFault = (dialled: string) =>
    validatePhoneNumberLength(dialled, { defaultCountry: country }, metadata);

  /** A toll-free number belongs to every country that shares its code and has such numbers, though the tables name one. */
  const isAllowed = (number: PhoneNumber): boolean =>
    !countries ||
    countries.includes(number.country!) ||
    (/TOLL_FREE|PREMIUM_RATE|SHARED_COST|PERSONAL_NUMBER/.test(number.getType() ?? '') &&
      countries.some(
        (code) =>
          getCountryCallingCode(code, metadata) === number.countryCallingCode &&
          Object.assign(parse(number.number)!, { country: code }).isValid(),
      ));

  /** A value's text: national if it is dialled so from the field's country. */
  function draft(value: string): Shaped {
    const number = /^\+\d{1,20}$/.test(value) ? parse(value) : undefined;
    if (number?.number !== value) return unshaped(value);
    const national = number.formatNational();
    const atHome = country && getCountryCallingCode(country, metadata) === number.countryCallingCode;
    return punctuated(atHome && parse(national)?.number === value ? national : number.formatInternational());
  }

  const example = draft(
    getExampleNumber(country ?? countries?.[0] ?? 'US', examples, metadata)?.number ?? '+12015550123',
  ).text;

  /**
   * The other number that a text is if it has lost its plus, as `49 170 1234567` has in Germany. Its code has to be the
   * field's own or to stand apart, and the text must not be just what is dialled at home.
   */
  function withPlus(entered: string, national: PhoneNumber): PhoneNumber | undefined {
    const dialled = strip(entered);
    const other = /^[1-9]/.test(dialled) ? parse(`+${dialled}`) : undefined;
    if (!other?.isValid() || other.number === national.number) return undefined;
    const code = other.countryCallingCode;
    const isCode = code === national.countryCallingCode || /\d+/.exec(entered)![0] === code;
    // A number for which the country has no grouping comes back bare, with no trunk prefix.
    const atHome = national.formatNational();
    return isCode && (strip(atHome) !== dialled || atHome === dialled) ? other : undefined;
  }

  function read(text: string, added: readonly number[] = []): Reading<string> {
    if (text.trim().length > MAX_TEXT) return unreadable('tooLong');
    const dialled = strip(normalise(text));
    if (!DIALLED.test(dialled))
      return unreadable('syntax', phrase(IDENTIFIERS, 'phone.oneNumber', { example }));
    const number = parse(dialled);
    if (number?.isValid()) {
      const other = withPlus(normalise(enteredText({ text, added })), number);
      // Grouping the digits loses the space that set a foreign code apart, so only the field's own can be preferred.
      const meant = other?.countryCallingCode === number.countryCallingCode ? other : number;
      if (!isAllowed(meant)) return unreadable('syntax', phrase(IDENTIFIERS, 'phone.country', { example }));
      return readable(meant.number, other && 'ambiguous');
    }
    if (!country && /^\d/.test(dialled))
      return unreadable('syntax', phrase(IDENTIFIERS, 'phone.countryCode', { example }));
    const fault = lengthFault(dialled);
    if (fault === 'TOO_LONG') return unreadable('tooLong');
    // Many countries have numbers of several lengths, so one that can take another digit may be unfinished.
    const finished =
      fault === 'INVALID_COUNTRY'
        ? [...'0123456789'].every((digit) => lengthFault(dialled + digit) === fault)
        : !fault && overflows(`${dialled}0`);
    return unreadable(finished ? 'syntax' : 'incomplete');
  }

  function overflows(dialled: string): boolean {
    return lengthFault(dialled) === 'TOO_LONG';
  }

  function group(dialled: string): Shaped {
    const text = new AsYouType(country, metadata).input(dialled);
    return strip(text) === dialled ? punctuated(text) : unshaped(dialled);
  }

  return withLive<string>(
    {
      ...codeFormat({ alphabet: DIALLED, strip, overflows, isOpen, group, check: () => null }),
      example,
      recipe: ['phone', options],
      inputMode: 'tel',
      draft,
      format: (value) => draft(value).text,
      parse: read,
      disambiguate: (text) => [parse(strip(text))?.number ?? text, `+${text}`],
      check(value) {
        const reading = read(value);
        if (!value || (reading.ok && reading.value === value)) return null;
        return reading.ok
          ? unreadable('syntax', phrase(IDENTIFIERS, 'phone.international', { value: reading.value! }))
          : reading;
      },
    },
    options.live,
  );
}
