import fc from 'fast-check';
import { schemaFor } from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { plainText } from '../../../adapters/dom/display/constraints.js';
import { runnerOf } from '../../../adapters/field/field.js';
import { graphemes } from '../../../src/text/graphemes.js';
import { entryFor, left, slip, slipIn, textOf, TYPISTS } from '../../entries.js';
import { fuzzing, sampled } from '../../fuzzing.js';
import { fieldPairs, FORMAT_PAIRS } from '../../option-pairs.js';
import { turnsMark } from '../../slips.js';
import { focused, press, shown } from '../../typist.js';

// Faults gather where two features meet, so the laws run over each pair of a format's options under each pair of a field's.

describe.each(sampled(FORMAT_PAIRS, 60))('%s', (_, format, values) => {
  const value = fc.constantFrom(...values);
  const options = fc.constantFrom(...fieldPairs(format, values));
  const entryIn = (...places) =>
    fc
      .record({
        place: fc.constantFrom(...places),
        meant: value,
        stored: value,
        part: fc.nat(20),
        bare: fc.boolean(),
      })
      .map((given) => ({ meant: given.meant, ...entryFor(format, given) }));
  const wholeEntry = entryIn('empty', 'over all');
  const entry = entryIn('empty', 'over all', 'over a part', 'after a part');
  const holds = (arbitraries, law) => () =>
    fc.assert(fc.property(...arbitraries, law), { ...fuzzing(6, 25), endOnFailure: true });

  function open({ value: stored, selection }, more) {
    const field = focused({ format, value: stored, ...more });
    if (selection) field.select(...selection);
    return field;
  }
  const paste = (field, text) => (field.insert(text, 'paste'), field);
  const withSlip = (made, slipped) => {
    const { before, wrong, after } = slipIn(made, slipped);
    return before + wrong[0] + after;
  };

  it(
    'takes its own text, typed or pasted, with nothing to say',
    holds([wholeEntry, options], (made, more) => {
      const text = format.format(made.meant);
      const found = [press(open(made, more), text), paste(open(made, more), text)].map(left);
      expect(found, text).toEqual(Array(2).fill({ value: made.meant, message: '' }));
    }),
  );

  it(
    'gives keys with a slip the value of their paste, or of their shorthand, or says something',
    holds([wholeEntry, slip, options], (made, slipped, more) => {
      const keys = withSlip(made, slipped);
      const [typed, pasted] = [press(open(made, more), keys), paste(open(made, more), keys)].map(left);
      if (typed.message) return;
      const isShorthand = format.shorthand && format.shape && !/[.,]\d/.test(keys);
      const cents = Number(keys.replace(/\D/g, ''));
      if (isShorthand) expect(Number(format.format(typed.value).replace(/\D/g, '')), keys).toBe(cents);
      else if (!pasted.message) expect(typed, keys).toEqual(pasted);
    }),
  );

  it(
    'gives a part that is typed over the value of the resulting text, or says something',
    holds([entryIn('over a part'), options], (made, more) => {
      const field = open(made, more);
      const [from, to] = made.selection;
      const text = textOf(field).slice(0, from) + made.keys + textOf(field).slice(to);
      const [found, plain] = [left(press(field, made.keys)), format.parse(text)];
      // A number's own group marks move with its digits.
      if (found.message || !plain.ok || (format.decimalMark && made.keys.length !== to - from)) return;
      if (format.format(plain.value) === text) expect(found.value, text).toEqual(plain.value);
    }),
  );

  it.each(Object.keys(TYPISTS))('ends on the clean value when a slip is mended %s', (typist) =>
    holds([entry, slip, options], (made, slipped, given) => {
      const more = typist === 'by reflex' ? given : { ...given, keepTyped: true };
      const clean = left(press(open(made, more), made.keys));
      const { before, wrong, after } = slipIn(made, slipped);
      const field = press(open(made, more), before);
      const good = [field.getSnapshot()];
      if (!before && made.selection) good.push(press(open(made, more), '⌫').getSnapshot());
      const seen = shown(press(field, wrong.join('')));
      // Someone who sees that the entry is finished stops there.
      if (clean.message || (typist !== 'by reflex' && wrong.slice(1).join('') === after)) return;
      TYPISTS[typist](field, wrong, good, format);
      const found = left(press(field, after));
      if (found.message && turnsMark(format, before + wrong.join(''), made.keys)) return;
      expect(found, `${before} ${wrong.join('')} showed ${seen}`).toEqual(clean);
    })(),
  );

  it(
    'is as it was after undo and redo',
    holds(
      [entry, slip, options, fc.boolean(), fc.constantFrom('↶↷', '↶↶↷↷', '⎋↶')],
      (made, slipped, more, isPaste, back) => {
        const keys = withSlip(made, slipped);
        const enter = () =>
          isPaste ? paste(open(made, more), keys.replaceAll('⌫', '')) : press(open(made, more), keys);
        const [field, other] = [enter(), enter()];
        const seen = shown(field);
        // With no draft, Escape ends a message and undo has nothing to take back.
        if (!field.getSnapshot().edited) return;
        const [expected, found] = [left(other), left(press(field, back))];
        expect([found.value, !!found.message], `${keys} showed ${seen}: ${expected.message}`).toEqual([
          expected.value,
          !!expected.message,
        ]);
      },
    ),
  );

  it(
    'sends what the schema reads as the stored value, or rejects as the field does',
    holds([entry, slip, options, fc.boolean()], (made, slipped, more, slips) => {
      const keys = slips ? withSlip(made, slipped) : made.keys;
      const field = press(open(made, more), graphemes(keys).join(''));
      const seen = shown(field);
      field.blur();
      const { value: stored, error } = field.getSnapshot();
      const sent = plainText(runnerOf(field).context);
      const checked = schemaFor({ format, ...more })['~standard'].validate(sent);
      // The schema cannot know how a text was typed.
      if (error && format.parse(textOf(field)).ok && /ambiguous|syntax/.test(error.code)) return;
      expect(error ? !!checked.issues : checked, `${keys} showed ${seen}, sent ${sent}`).toEqual(
        error ? true : { value: stored },
      );
    }),
  );
});
