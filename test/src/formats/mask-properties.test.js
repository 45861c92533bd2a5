import fc from 'fast-check';
import { mask } from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { fuzzing } from '../../fuzzing.js';
import { actionsWith, digits, expectSoundUnder, itKeepsTheLaws } from './entry-laws.js';

const like = (pattern) => fc.stringMatching(pattern);

describe.each(['insert', 'overwrite'])('in %s mode', (mode) => {
  describe.each([
    ['(###) ###-####', digits(10)],
    ['+1 (###) ###-####', digits(10)],
    ['+44 #### ######', digits(10)],
    ['U#U #U#', like(/^([A-Z][0-9]){3}$/)],
    ['HH:HH kg', like(/^[0-9A-F]{4}$/)],
    ['#####[-####]', like(/^[0-9]{5}([0-9]{4})?$/)],
    ['U{1,3}-#{2,4}', like(/^[A-Z]{1,3}[0-9]{2,4}$/)],
    ['#{1,3}.#{1,3}.#{1,3}.#{1,3}', fc.ipV4(), { keepLiterals: true }],
  ])('%s', (pattern, values, options) => itKeepsTheLaws(mask(pattern, { mode, ...options }), values));
});

describe('alternatives', () =>
  itKeepsTheLaws(mask(['###.###.###-##', '##.###.###/####-##']), fc.oneof(digits(11), digits(14))));

describe('slots that take a literal', () =>
  itKeepsTheLaws(
    mask('**-**'),
    fc.string({ unit: fc.constantFrom(...'a-.é😀'), minLength: 4, maxLength: 4 }),
  ));

describe('random masks', () => {
  it('are accepted, or refused with a position inside them', () => {
    const unit = fc.constantFrom(..."##?U*'[[]]{},-019é😀", '{2}', '{0,3}', '{999999999}');
    const property = fc.property(fc.string({ unit, maxLength: 14 }), (source) => {
      let format;
      try {
        format = mask(source);
      } catch (error) {
        expect(error).toBeInstanceOf(SyntaxError);
        expect(error.position).toBeLessThan(Math.max(source.length, 1));
        return;
      }
      expect(format.parse(format.example).ok).toBe(true);
    });
    fc.assert(property, fuzzing(250, 50));
  });

  it('stay sound under random edits', () => {
    const unit = fc.constantFrom(...'###UA*-- 1x', '#{1,3}', 'U{0,2}', '[-##]', '[#.]{0,2}', '[x[#]]');
    const sources = fc.string({ unit, maxLength: 6 }).map((source) => `${source}#`);
    const options = fc.record({ mode: fc.constantFrom('insert', 'overwrite'), keepLiterals: fc.boolean() });
    const property = fc.property(sources, options, actionsWith('112ax-. _'), (source, chosen, actions) =>
      expectSoundUnder(mask(source, chosen), actions),
    );
    fc.assert(property, fuzzing(125));
  });
});
