import fc from 'fast-check';
import { schemaFor } from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { plainText } from '../../../adapters/dom/display/constraints.js';
import { runnerOf } from '../../../adapters/field/field.js';
import { checkField } from '../../../adapters/form/field-check.js';
import { graphemes } from '../../../src/text/graphemes.js';
import { alphanumerics, holdsKeys } from '../../../src/text/parts.js';
import { entryFor, left, slip, slipIn, textOf, TYPISTS, upToCaret } from '../../entries.js';
import { EVERY_FORMAT, OWN_FORMATS } from '../../formats.js';
import { fuzzing, sampled } from '../../fuzzing.js';
import { focused, press, shown } from '../../typist.js';

function open(format, { value, selection }, options) {
  const field = focused({ format, value, keepTyped: true, ...options });
  if (selection) field.select(...selection);
  return field;
}

const options = fc.constantFrom(
  {},
  {},
  { required: true },
  { commitOnValidEdit: true },
  { allowInvalid: false },
);

describe.each([...sampled(EVERY_FORMAT, 40), ...OWN_FORMATS])('%s with keepTyped', (_, format, values) => {
  const value = fc.constantFrom(...values);
  const entry = fc
    .record({
      place: fc.constantFrom('empty', 'over all', 'over a part', 'after a part'),
      ...{ meant: value, stored: value, part: fc.nat(20), bare: fc.boolean() },
    })
    .map((given) => entryFor(format, given));
  const holds = (arbitraries, law) => () =>
    fc.assert(fc.property(...arbitraries, law), { ...fuzzing(20, 20), endOnFailure: true });

  it(
    'takes a clean entry as a field without it does',
    holds([entry], (made) => {
      const usual = left(press(open(format, made, { keepTyped: false }), made.keys));
      if (!usual.message) expect(left(press(open(format, made), made.keys))).toEqual(usual);
    }),
  );

  it('takes its own text for each value, typed or pasted, and shows no error as it is typed', () => {
    for (const meant of values) {
      const [typed, pasted] = [open(format, {}), open(format, {})];
      for (const key of graphemes(format.format(meant))) {
        press(typed, key);
        if (runnerOf(typed).context.draft.verbatim)
          expect(typed.getSnapshot().message, shown(typed)).toBe('');
      }
      pasted.insert(format.format(meant), 'paste');
      expect([left(typed), left(pasted)]).toEqual(Array(2).fill({ value: meant, message: '' }));
    }
  });

  it.each(Object.keys(TYPISTS))('ends on the value meant when a slip is mended %s', (typist) =>
    holds([entry, slip, options], (made, slipped, more) => {
      const clean = left(press(open(format, made, more), made.keys));
      if (clean.message) return;
      const { before, wrong, after } = slipIn(made, slipped);
      const field = press(open(format, made, more), before);
      const good = [field.getSnapshot()];
      // Someone who sees the h that the format has written in `01 h ` does not go on to type it.
      const written = alphanumerics(upToCaret(good[0])).at(-1);
      if (typist !== 'by reflex' && /^\p{L}$/u.test(written) && alphanumerics(after).startsWith(written))
        return;
      if (!before && made.selection) good.push(press(open(format, made), '⌫').getSnapshot());
      press(field, wrong.join(''));
      const seen = shown(field);
      // Someone who sees that the entry is finished and right, as `12  %` is, stops there.
      const isDone = typist !== 'by reflex' && wrong.slice(1).join('') === after;
      if (isDone && field.getSnapshot().valid && format.parse(textOf(field)).value === clean.value)
        return void expect(left(field)).toEqual(clean);
      TYPISTS[typist](field, wrong, good, format);
      const found = left(press(field, after));
      expect(found, `${before} ${wrong.join('')} showed ${seen}`).toEqual(clean);
    })(),
  );

  it(
    'shows each letter and digit that is struck, and changes its text at each Backspace',
    holds([entry, slip, options], (made, slipped, more) => {
      const { before, wrong, after } = slipIn(made, slipped);
      const field = open(format, made, more);
      let struck = '';
      for (const key of [...graphemes(before), ...wrong, ...graphemes(after)]) {
        if (key !== '⌫') struck += key;
        expect(
          holdsKeys(textOf(press(field, key)), alphanumerics(struck)),
          `${struck} in ${shown(field)}`,
        ).toBe(true);
      }
      for (const key of graphemes(struck)) {
        const was = textOf(field);
        if (was === format.blank?.text) break;
        expect(textOf(press(field, '⌫')), `Backspace for ${key} of ${struck}`).not.toBe(was);
      }
    }),
  );

  it(
    'gives a slip that is left in the value of the text on show or an error, as the schema does',
    holds([entry, slip, fc.boolean()], (made, slipped, replaces) => {
      const { before, wrong, after } = slipIn(made, slipped);
      const keys = before + wrong[0] + graphemes(after).slice(+replaces).join('');
      const field = press(open(format, made), keys);
      const text = textOf(field);
      field.blur();
      const { value: stored, error, adjusted, discarded, message } = field.getSnapshot();
      const context = `${keys} showed ${text}`;
      expect([discarded, adjusted?.reason === 'dropped'], context).toEqual([null, false]);
      const check = (input) => schemaFor({ format, keepTyped: true })['~standard'].validate(input);
      const sent = plainText(runnerOf(field).context);
      if (error) {
        expect([textOf(field), message], context).toEqual([text, error.message]);
        // The schema cannot know how a text was typed, as that a comma was meant as a group mark.
        if (error.code !== 'ambiguous' || !format.parse(text).ok || format.parse(text).adjusted)
          expect(check(sent).issues, context).toBeDefined();
      } else {
        expect(check(sent), context).toEqual({ value: stored });
        // With no script the text itself is sent. An error is then the only way to tell of what the field has a notice for.
        const marker = { text: '', value: '' };
        const unscripted = checkField(textOf(field), runnerOf(field).context.settings, marker);
        if (!(message && unscripted.error)) expect(unscripted, context).toEqual({ value: stored });
        const plain = format.parse(text);
        // The group mark that a field puts in 0055 would be a decimal mark in a text from elsewhere.
        if (plain.ok && !(format.decimalMark && /^\P{N}*[0٠۰]/u.test(text)))
          expect(stored, context).toEqual(plain.value);
      }
    }),
  );

  it(
    'is mended wherever the caret is put, and then has its shape again',
    holds(
      [value, fc.nat(40), fc.constantFrom(...'qж#'), fc.constantFrom('⌫', '⌦')],
      (stored, at, stray, key) => {
        const field = open(format, { value: stored });
        const text = textOf(field);
        // A zero gives way to the first key.
        if (runnerOf(field).context.draft.standIn) return;
        field.select(at % (text.length + 1));
        const { head } = field.getSnapshot().selection;
        press(field, stray);
        if (!runnerOf(field).context.draft.verbatim || field.getSnapshot().valid) return;
        press(field, '←↶↷');
        field.configure({ required: true });
        expect(field.getSnapshot().valid, shown(field)).toBe(false);
        field.select(key === '⌫' ? head + 1 : head);
        press(field, key);
        expect([textOf(field), runnerOf(field).context.draft.verbatim ?? false]).toEqual([text, false]);
        expect(left(field)).toEqual({ value: stored, message: '' });
      },
    ),
  );

  it(
    'ends on the value meant when a stray key is deleted after the rest has been typed',
    holds([value, fc.boolean(), fc.nat(40), fc.constantFrom(...'ж¤')], (meant, bare, at, stray) => {
      const made = entryFor(format, { place: 'empty', meant, stored: meant, bare });
      const clean = left(press(open(format, made), made.keys));
      const keys = graphemes(made.keys);
      const field = press(open(format, made), keys.toSpliced(at % (keys.length + 1), 0, stray).join(''));
      const seen = shown(field);
      field.select(textOf(field).indexOf(stray) + 1);
      if (clean.message || !seen.includes(stray)) return;
      const found = left(press(field, '⌫'));
      // Keys that spell out what the format writes by itself may be on show twice by now, which is an error.
      const isSpeltOut =
        made.keys !== focused({ format, value: meant }).getSnapshot().entered || /\p{L}/u.test(made.keys);
      const isAsShown = found.value === format.parse(seen.replace(stray, '').replace('|', '')).value;
      if (!isSpeltOut || !(found.message || isAsShown)) expect(found, seen).toEqual(clean);
    }),
  );
});
