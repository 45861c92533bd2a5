import {
  affix,
  createField,
  date,
  defineFormat,
  list,
  maxLength,
  protectEnds,
  protectTemplate,
  readable,
  type Format,
  type Protection,
} from 'fieldwright';
import { attach, attachSuggestions } from 'fieldwright/dom';
import { expect, it } from 'vitest';
import { exactly } from './exactly';
import { enter, show, theInput, typeAt } from './person';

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
