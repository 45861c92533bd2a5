import type { Format } from '../../src/formats/format.js';
import { toSettings, type Configuration, type Policy } from '../../src/field/settings.js';
import { readPlain } from '../../src/field/verdict.js';
import {
  calculator,
  card,
  cardExpiry,
  date,
  datePattern,
  dateRange,
  type DateRangeOptions,
  dateTime,
  duration,
  email,
  fraction,
  iban,
  ipv4,
  list,
  mask,
  number,
  numberPattern,
  oneTimeCode,
  relativeDates,
  text,
  time,
  url,
  zonedDateTime,
} from '../index.js';

/** The attributes that choose a format. With none of them, it is text. */
export const FORMAT_ATTRIBUTES = ['format', 'currency', 'mask', 'time-zone'];

/** The attributes that make the field's options. */
export const FIELD_ATTRIBUTES = [
  ...FORMAT_ATTRIBUTES,
  'locale',
  'pattern',
  'options',
  'policy',
  'min',
  'max',
  'usual-min',
  'usual-max',
  'step',
  'required',
  'strict',
  'keep-typed',
  'calculator',
  'relative',
  'range',
  'length',
];

type Maker = (options: never, pattern: string) => Format<unknown>;

const FORMATS: Record<string, Maker> = {
  ...{ text, number, date, time, dateTime, email, url, ipv4, fraction, duration, card, cardExpiry, iban },
  zonedDateTime,
  list: ({ items, ...options }: { items: string[] }) => list(items, options),
  dateRange: date,
  oneTimeCode: ({ length, ...options }: { length?: number }) => oneTimeCode(length, options),
  currency: (options: object) => number({ style: 'currency', ...options }),
  percent: (options: object) => number({ style: 'percent', ...options }),
  mask: (options: object, pattern) => mask(pattern, options),
  numberPattern: (options: object, pattern) => numberPattern(pattern, options),
  datePattern: (options: object, pattern) => datePattern(pattern, options),
};

/** The formats that take a locale. */
const LOCALISED = /number|currency|percent|date|time$/i;

/** Runs a step that depends on some attributes, and names them in what it throws. */
function reading<T>(host: Element, names: string[], step: () => T): T {
  try {
    return step();
  } catch (error) {
    const given = names
      .filter((name) => host.hasAttribute(name))
      .map((name) => `${name}="${host.getAttribute(name)}"`);
    throw new Error(`<${host.localName}> cannot use ${given.join(' with ')}. ${(error as Error).message}`, {
      cause: error,
    });
  }
}

/** The format that each attribute stands for where there is no `format`. The first that is present counts. */
const IMPLIED = {
  mask: 'mask',
  currency: 'currency',
  'time-zone': 'zonedDateTime',
  calculator: 'number',
  relative: 'date',
  range: 'date',
};

function impliedFormat(host: Element): string {
  const isGiven = (name: string) => (name === 'currency' ? host.getAttribute(name) : host.hasAttribute(name));
  return Object.entries(IMPLIED).find(([name]) => isGiven(name))?.[1] ?? 'text';
}

/** Adds what `calculator`, `relative` and `range` ask for. */
function extend(
  host: Element,
  format: Format<unknown>,
  range: DateRangeOptions | undefined,
): Format<unknown> {
  if (host.hasAttribute('calculator'))
    format = reading(host, ['calculator', 'format'], () => calculator(format as Format<number>));
  if (host.hasAttribute('relative'))
    format = reading(host, ['relative', 'format'], () => {
      if (!/^(zonedDate|date|time)/.test(format.recipe?.[0] ?? ''))
        throw new Error('It needs a format of dates.');
      return relativeDates(format as Format<string>);
    });
  return range
    ? reading(host, ['range', 'format', 'options'], () => dateRange(format as Format<string>, range))
    : format;
}

function readFormat(host: Element): Format<unknown> {
  const attribute = (name: string) => host.getAttribute(name) ?? undefined;
  const [locale, currency, pattern] = [
    attribute('locale'),
    attribute('currency'),
    attribute('mask') ?? attribute('pattern'),
  ];
  const name = attribute('format') ?? impliedFormat(host);
  const timeZone = attribute('time-zone');
  const named = reading(host, ['format'], () => {
    const found = Object.keys(FORMATS).find(
      (known) => known.toLowerCase() === name.replaceAll('-', '').toLowerCase(),
    );
    if (!found) throw new Error(`The formats are ${Object.keys(FORMATS).join(', ')}.`);
    if (/mask|Pattern/.test(found) && pattern === undefined)
      throw new Error('It needs a mask or a pattern attribute.');
    return FORMATS[found]!;
  });
  const make = reading(host, ['time-zone', 'format'], () => {
    if (timeZone === undefined) return named;
    if (named !== dateTime && named !== zonedDateTime) throw new Error('It needs the format dateTime.');
    return FORMATS.zonedDateTime!;
  });
  reading(host, ['locale'], () => Intl.getCanonicalLocales(locale));
  const more = reading(host, ['options'], () => JSON.parse(attribute('options') ?? '{}') as object);
  const isRange = host.hasAttribute('range') || /range$/i.test(name);
  const { open, overnight, ...ofEnds } = { ...more } as DateRangeOptions;
  const options = {
    ...(locale && LOCALISED.test(name) && { locale }),
    ...(currency && { currency, ...(make === number && { style: 'currency' }) }),
    ...(make === text && { pattern }),
    ...(timeZone && { timeZone }),
    ...(make === FORMATS.oneTimeCode &&
      host.hasAttribute('length') && { length: Number(attribute('length')) }),
    ...(isRange ? ofEnds : more),
  };
  const format = reading(
    host,
    ['format', 'mask', 'pattern', 'currency', 'time-zone', 'length', 'options'],
    () => make(options as never, pattern!),
  );
  return extend(host, format, isRange ? { open, overnight } : undefined);
}

/** Reads a value as an attribute holds it: plain, as in `1234.5`, or else as a person would write it. */
export function readValue(format: Format<unknown>, written: string): unknown {
  const value = readPlain(written, toSettings({ format }));
  if (value === undefined) throw new TypeError(`"${written}" is not a value of this format.`);
  return value;
}

/** The field's options, from the element's attributes. It throws an error that names a wrong one. */
export function readOptions(host: Element): Configuration<unknown> & { readonly format: Format<unknown> } {
  const format = readFormat(host);
  const bound = (name: string) =>
    reading(host, [name], () => readValue(format.rangeEnds?.format ?? format, host.getAttribute(name) ?? ''));
  const step = host.getAttribute('step');
  const locale = host.getAttribute('locale');
  const options = {
    format,
    // A mask or a card has no locale of its own, and its messages still have a language.
    ...(locale && !format.locale && { locale }),
    policy: host.getAttribute('policy')?.toUpperCase().replaceAll('-', '_') as Policy | undefined,
    min: bound('min'),
    max: bound('max'),
    usual: host.matches('[usual-min], [usual-max]')
      ? { min: bound('usual-min'), max: bound('usual-max') }
      : undefined,
    step: step === null || step.toLowerCase() === 'any' ? undefined : Number(step),
    required: host.hasAttribute('required'),
    keepTyped: host.hasAttribute('keep-typed') || undefined,
    strict: host.hasAttribute('strict') || undefined,
  };
  reading(host, ['policy'], () => toSettings({ format, policy: options.policy }));
  reading(host, ['step'], () => toSettings({ format, step: options.step }));
  reading(host, ['usual-min', 'usual-max'], () => toSettings({ format, usual: options.usual }));
  reading(host, ['min', 'max'], () => toSettings(options));
  return options;
}
