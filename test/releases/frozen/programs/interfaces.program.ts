import { userEvent } from '@testing-library/user-event';
import {
  affix,
  couldBecome,
  createField,
  date,
  dateRange,
  defineFormat,
  list,
  mapFormat,
  maxLength,
  protectEnds,
  protectTemplate,
  readable,
  showLast,
  unreadable,
  type Change,
  type Field,
  type Format,
  type PartRange,
  type Protection,
  type Stepper,
} from 'fieldwright';
import { attach, attachSuggestions } from 'fieldwright/dom';
import {
  checkFormat,
  generateScenarios,
  headlessDriver,
  runScenario,
  type Driver,
} from 'fieldwright/testing';
import { useField } from 'fieldwright/vue';
import { expect, it, vi } from 'vitest';
import { exactly } from '../support/exactly';
import { enter, fillIn, show, theInput, typeAt, typeOver } from '../support/person';
import { openPage } from '../support/script-tag';

const readDigits = (text: string) => (/^\d+$/.test(text) ? readable(Number(text)) : unreadable('syntax'));

/** Its own members have names that are likely to be wanted by a later release. */
class Count implements Format<number> {
  readonly hint = 'A whole number';
  readonly suggestions = [1, 2];
  readonly isFormula = true;
  readonly shorthand = '#';
  readonly example = '12';
  constructor(readonly locale = new Intl.Locale('en-US')) {}
  format(value: number) {
    return value.toLocaleString(this.locale, { useGrouping: false });
  }
  parse = readDigits;
  localize(locale: string) {
    return new Count(new Intl.Locale(locale));
  }
}

class Private {
  readonly #read = readDigits;
  constructor(private readonly locale: { readonly digits: Intl.NumberFormat }) {}
  format(value: number) {
    return this.locale.digits.format(value);
  }
  parse(text: string) {
    return this.#read(text);
  }
}

interface Described<T> extends Format<T> {
  readonly hint: string;
}

const described: Described<number> = { hint: 'Digits', format: String, parse: readDigits };
const hidden = new Private({ digits: new Intl.NumberFormat('en-US', { useGrouping: false }) });
const FORMATS = [new Count(), described, hidden];

it.each(FORMATS)('a format with members of its own works in a field: %#', async (format) => {
  const onError = vi.fn();
  const field = exactly<Field<number>>()(createField({ format, max: 50, locale: 'en-GB', onError }));
  show('<input><p></p>');
  attach(theInput(), field, { message: document.querySelector('p') });
  await fillIn(theInput(), '12');
  field.configure({ format });
  await fillIn(theInput(), '99');
  expect(field.getSnapshot().value).toBe(12);
  expect(document.querySelector('p')!.textContent).toContain('Enter 50 or less.');
  expect(typeAt(field, 2, '0')).toBe('120');
  expect(onError).not.toHaveBeenCalled();
});

it.each(FORMATS)('and in the functions that take a format: %#', (format) => {
  const halved = mapFormat(format, { to: (n) => n / 2, from: (n: number) => n * 2 });
  expect(enter(createField({ format: halved }), '8').value).toBe(4);
  expect(enter(createField({ format: affix(format, { suffix: ' kg' }) }), '8').text).toBe('8 kg');
  expect(enter(createField({ format: showLast(format, { count: 1 }) }), '123').text).toBe('••3');
  expect(typeAt(createField({ filters: [couldBecome(format)] }), 0, '1x2')).toBe('12');
  expect(enter(useField({ format }).field, '8').value).toBe(8);
  expect(() => checkFormat(format, [0, 12])).not.toThrow();
});

it("and in the testing kit, a definition and the element's guide", async () => {
  const { scenarios } = generateScenarios({ format: described }, { valid: ['1', '2'], invalid: ['x'] });
  await runScenario(scenarios[0], headlessDriver({ options: { format: described } }));
  expect(enter(createField({ format: defineFormat(described) }), '8').value).toBe(8);

  const [, guided] = await openPage('manual/element/price-and-phone.html');
  const onError = vi.fn();
  guided.field!.configure({ format: new Count(), onError });
  expect(typeAt(guided.field!, 0, '12')).toBe('12');
  expect(onError).not.toHaveBeenCalled();
});

it('a reading, a problem and a filter may have members of their own', () => {
  const phrase = { id: 'digits' };
  const parse = (text: string) =>
    /^\d+$/.test(text)
      ? { ...readDigits(text), adjusted: true }
      : { ...unreadable('syntax', 'Digits.'), phrase };
  const noSpaces = Object.assign((change: Change) => (change.insert === ' ' ? null : change), {
    reason: 'No spaces.',
  });
  // These were given their members out of the compiler's sight, as in JavaScript.
  Object.assign(noSpaces, { phrase });
  const format = { format: String, parse } as Format<number>;
  const field = createField({ format, filters: [noSpaces] });
  const refusals: string[] = [];
  field.refused$.subscribe(({ message }) => refusals.push(message));
  expect(enter(field, '12').value).toBe(12);
  expect(enter(field, 'x').discarded?.error?.message).toBe('Digits.');
  expect([typeAt(field, 2, ' '), refusals]).toEqual(['12', ['No spaces.']]);
});

it('a protection may have members of its own', () => {
  class Prefix implements Protection {
    readonly blanks = ['name'];
    readonly filterFor = 'staff';
    readonly #inner: Protection;
    constructor(prefix: string) {
      this.#inner = protectEnds({ prefix });
    }
    open: Protection['open'] = (text) => this.#inner.open(text);
    confine: Protection['confine'] = (change, locked) => this.#inner.confine(change, locked);
    navigate: Protection['navigate'] = (...move) => this.#inner.navigate(...move);
  }
  const field = createField({ protect: new Prefix('ID-') });
  field.configure({ protect: new Prefix('No. ') });
  field.setValue(null);
  expect(typeAt(field, 0, '7')).toBe('No. 7');
});

it('a stepper and a driver', async () => {
  const stepper: Stepper<number> = { next: (n) => (n ?? 1) * 2, previous: (n) => (n ?? 1) / 2 };
  const field = createField({ value: 4, stepper });
  const driver: Driver = {
    open: () => ({
      perform: (step) => void (step[0] === 'step' && field.step(step[1])),
      read: () => ({ value: field.getSnapshot().value }),
    }),
  };
  await runScenario({ id: 'a', field: {}, steps: [['step', 1, { value: 8 }]] }, driver);
  expect(field.getSnapshot().text).toBe('8');
});

const literal: Format<number> = {
  locale: 'en-US',
  shorthand: false,
  hint: (language) => (language?.startsWith('de') ? 'Zahl' : 'Number'),
  suggestions: () => [6, 12],
  isFormula: (text) => text.startsWith('dozen'),
  format: String,
  parse: (text) =>
    readable(text === 'dozen' ? 12 : Math.round(Number(text)), text.includes('.') ? 'rounded' : undefined),
};

class Dozens implements Format<number> {
  readonly locale = 'en-US';
  readonly #offered = [6, 12];
  format = literal.format;
  parse = literal.parse;
  hint(language: string) {
    return literal.hint!(language);
  }
  suggestions() {
    return this.#offered;
  }
  isFormula(text: string) {
    return text === 'dozen';
  }
}

const defined = defineFormat({ ...literal, parse: literal.parse, isFormula: (text) => text.length > 4 });

it.each<Format<number>>([literal, new Dozens(), defined])(
  "a format's hint, suggestions, formulas and doubts: %#",
  (format) => {
    const field = createField({ format });
    show('<input>');
    attach(theInput(), field, { hint: true });
    attachSuggestions(theInput());
    expect(theInput().placeholder).toBe('Number');
    expect([...theInput().list!.options].map(({ value }) => value)).toEqual(['6', '12']);
    typeAt(field, 0, 'dozen');
    expect(field.getSnapshot().message).toBe('= 12');
    expect(enter(field, '2.6')).toMatchObject({ value: 3, adjusted: { reason: 'rounded' } });
  },
);

it('the members of any format can be read', () => {
  const describe = (format: Format<string>) => [
    exactly<string | undefined>()(format.locale),
    exactly<string | undefined>()(format.hint?.('de')),
    exactly<readonly string[] | undefined>()(format.suggestions?.()),
  ];
  const hintOf = <F extends Format<string>>(format: F): string | undefined =>
    format.localize?.(format.locale?.toLowerCase() ?? 'en').hint?.('de') ?? format.hint?.('de');
  expect(describe(date({ locale: 'de-DE' }))).toEqual(['de-DE', 'TT.MM.JJJJ', undefined]);
  expect(describe(list<string>(['a', 'b']))[2]).toEqual(['a', 'b']);
  expect(hintOf(affix(date({ locale: 'de-DE' }), { prefix: 'am ' }))).toBe('am TT.MM.JJJJ');
});

it("a protection's filter and blanks", () => {
  const protect: Protection = {
    ...protectEnds({ prefix: 'ID-' }),
    filterFor: (change, locked) => (change.from >= locked[1] ? maxLength(2) : undefined),
  };
  expect(typeAt(createField({ protect }), 3, '123')).toBe('ID-12');
  expect(protectTemplate('a({})').blanks?.fill(['1']).text).toBe('a(1)');
});

it('maxLength counts the entry without a protected prefix', () => {
  const field = createField({ protect: protectEnds({ prefix: 'ID-' }), filters: [maxLength(8)] });
  expect(typeAt(field, 3, '123456789')).toBe('ID-12345678');
});

it("a format's parts are selected whole", async () => {
  class Version implements Format<string> {
    format = String;
    parse = (text: string) => (/^\d+\.\d+$/.test(text) ? readable(text) : unreadable('syntax'));
    partRanges(text: string): PartRange[] {
      return [...text.matchAll(/\d+/g)].map(({ 0: digits, index }) => ({
        from: index,
        to: index + digits.length,
      }));
    }
  }
  show('<input>');
  attach(theInput(), createField({ format: new Version(), value: '10.25' }), { parts: true });
  theInput().focus();
  theInput().select();
  await userEvent.keyboard('{ArrowLeft}{ArrowRight}');
  expect([theInput().selectionStart, theInput().selectionEnd]).toEqual([3, 5]);
});

it("a date's parts can be read", () => {
  const parts = exactly<readonly PartRange[] | undefined>()(
    date({ locale: 'en-US' }).partRanges?.('03/09/2027'),
  )!;
  exactly<readonly string[] | undefined>()(parts[0].names);
  expect(parts.map(({ from, to, unit }) => `${unit} ${from}-${to}`)).toEqual([
    'month 0-2',
    'day 3-5',
    'year 6-10',
  ]);
});

it("a format's own range has bounds for both ends", () => {
  const letter: Format<string> = { format: String, parse: readable };
  const letters = defineFormat<string>({
    format: String,
    parse: (text) => (/^[a-z](-[a-z])?$/.test(text) ? text : undefined),
    rangeEnds: { format: letter, of: (value) => [value[0], value.at(-1)!] },
  });
  const field = createField({ format: letters, min: 'b', max: 'f', policy: 'COMMIT' });
  expect(['a-c', 'c-g', 'b-f'].map((text) => enter(field, text).error?.code)).toEqual([
    'tooLow',
    'tooHigh',
    undefined,
  ]);
  expect(dateRange(date()).rangeEnds?.of('2027-03-09/2027-03-12')).toEqual(['2027-03-09', '2027-03-12']);
});

it("a format's own one-time code commits once it is full", () => {
  const format: Format<string> = {
    oneTimeCodeLength: 4,
    format: String,
    parse: (text) => (text.length === 4 ? readable(text) : unreadable('incomplete')),
  };
  const field = createField({ format });
  expect([typeOver(field, 'AB1').value, typeOver(field, 'AB12').value]).toEqual([null, 'AB12']);
});
