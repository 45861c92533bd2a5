import {
  allowCharacters,
  cardExpiry,
  date,
  ipv4,
  mask,
  number,
  proposedText,
  readable,
  text,
  time,
  unreadable,
  unshaped,
} from 'fieldwright';
import { phone } from 'fieldwright/phone';
import { headlessDriver } from 'fieldwright/testing';
import { describe, expect, it } from 'vitest';
import { runnerOf } from '../../../adapters/field/field.ts';
import { expectMeant, loadCases } from '../../cases.js';
import { focused, press, shown, typed } from '../../typist.js';

it.each(loadCases('mending'))('$id: $kind', (each) =>
  expectMeant(each, headlessDriver({ formats: { phone } })),
);

const locale = 'en-US';
const plain = number({ locale });
const money = (currency, more) => number({ locale, style: 'currency', currency, ...more });
const dollars = money('USD');
const clock = time({ locale });

/** A focused field with a value and a selection, after some keys. */
function over(format, value, selection, keys, options) {
  const field = focused({ format, value, ...options });
  field.select(...[selection].flat());
  return press(field, keys);
}

/** What leaving stores, and the reason for any adjustment. */
function left(field) {
  field.blur();
  const { value, adjusted, message } = field.getSnapshot();
  return message ? [value, adjusted?.reason ?? 'discarded'] : value;
}

describe('Backspace after a key', () => {
  it.each([
    [dollars, null, 0, '12', 'q'],
    [dollars, null, 0, '12q', 'w'],
    [dollars, null, 0, '1.000.00', '0'],
    [dollars, null, 0, '', '5'],
    [dollars, 0, 5, '', '5'],
    [dollars, 12.34, 4, '', '9'],
    [dollars, 12.34, [1, 3], '', 'q'],
    [plain, 100, 1, '', '-'],
    [clock, null, 0, '930', 'p'],
    [date({ locale }), '2026-03-09', 0, '1', '/'],
    [mask('UU-##', { mode: 'overwrite' }), 'AB12', 0, '', 'x'],
  ])(
    '%#: leaves the snapshot as if the key had never been struck',
    (format, value, selection, keys, slip) => {
      for (const options of [{}, { strict: true }, { allowInvalid: false }]) {
        const field = over(format, value, selection, keys, options);
        const before = field.getSnapshot();
        expect(press(field, `${slip}⌫`).getSnapshot()).toEqual(before);
      }
    },
  );

  it('brings back what the field had been saying', () => {
    const field = typed(plain, '5k⏎');
    const { message, adjusted } = field.getSnapshot();
    expect(press(field, '1⌫').getSnapshot()).toMatchObject({ state: 'idle', message, adjusted });
  });

  it('brings back the error of a save that failed', async () => {
    const field = typed(plain, '5⏎', { onCommit: () => Promise.reject(new Error('No.')) });
    await expect.poll(() => field.getSnapshot().error?.code).toBe('rejected');
    expect(press(field, '1⌫').getSnapshot().error.code).toBe('rejected');
  });

  it('gives back the digits that a rounded text did not show', () =>
    expect(left(over(dollars, 1.23456, 2, '9⌫', { commitOnValidEdit: true }))).toBe(1.23456));

  it('reports no refusal a second time', () => {
    const [field, refused] = [focused({ format: plain }), []];
    field.refused$.subscribe(({ change }) => refused.push(change.insert));
    press(field, 'qw⌫⌫');
    expect(refused).toEqual(['q', 'w']);
  });

  it('leaves a selection deleted that the key had replaced', () => {
    expect(left(over(plain, 500, [0, 3], '7⌫'))).toBe(null);
    expect(shown(over(plain, 123, [1, 2], '7⌫'))).toBe('1|3');
  });

  it('takes one character of a composition', () => {
    const field = focused({ format: plain });
    field.insert('４５－', 'compose');
    expect(left(press(field, '⌫0'))).toBe(450);
  });

  it("deletes after a refusal by the application's filter", () =>
    expect(left(typed(plain, '12a⌫3', { filters: [allowCharacters(/\d/)] }))).toBe(13));

  it('does not get round a filter that refuses deletions', () =>
    expect(shown(typed(plain, '12⌫', { filters: [(change) => (change.insert ? change : null)] }))).toBe(
      '12|',
    ));

  it('can be undone', () => expect(shown(typed(plain, '123⌫↶'))).toBe('123|'));
});

describe('Delete after keys', () => {
  it.each([
    [mask('###'), '123', 1, '9⌦', '193'],
    [dollars, 12.34, 4, '56⌦⌦', 12.56],
    [date({ locale: 'de-DE' }), '2027-12-14', 0, '25⌦⌦', '2027-12-25'],
    [plain, 123, 1, '9⌦⌫', 13],
  ])('%#: takes what it would in a plain input', (format, value, at, keys, meant) =>
    expect(left(over(format, value, at, keys))).toBe(meant),
  );

  it('does not hide a key that was lost', () =>
    expect(left(over(plain, 123, 1, '//⌦'))).toEqual([13, 'dropped']));
});

describe('a refused deletion', () => {
  const bounded = { min: 100, allowInvalid: false };

  it('is told of if nothing follows', () =>
    expect(left(over(plain, 500, 3, '⌫', bounded))).toEqual([500, 'dropped']));

  it('is made once the keys after it make sense of it', () => {
    expect(left(over(plain, 500, 3, '⌫7', bounded))).toBe(507);
    expect(left(over(plain, 500, 3, '⌫⌫⌫750', bounded))).toBe(750);
    expect(left(over(plain, 500, 0, '⌦⌦64', bounded))).toBe(640);
  });

  it('is told of if they do not', () => expect(left(over(plain, 500, 3, '⌫⌫7', bounded))[1]).toBe('dropped'));

  it('cannot keep a person in an invalid text', () => {
    const digits = {
      format: String,
      parse: (entered) => (/^\d+$/.test(entered) ? readable(Number(entered)) : unreadable('syntax')),
      shape: (change) =>
        change.source === 'paste' || /^\d*$/.test(proposedText(change))
          ? unshaped(proposedText(change))
          : null,
    };
    const field = focused({ format: digits });
    field.insert('12ab', 'paste');
    expect(left(press(field, '⌫⌫'))).toBe(12);
  });
});

describe('a part of a mask', () => {
  it.each([
    ['UUU-####', 'ABC1234', 3, '⌫⌫', 'A|-1234'],
    ['UUU-####', 'ABC1234', [1, 6], 'xy56', 'AXY-56|34'],
    ['UU###', 'AB123', [0, 2], 'x', 'X|123'],
    ['##-##-UU', '1234AB', 1, '⌫', '|2-34-AB'],
    ['#{1,3}.#{1,3}', '123456', 2, '⌫', '1|3.456'],
    ['#####[-####]', '123456789', [0, 5], '9', '9|-6789'],
    ['###-###', '123456', 1, '⌫', '|234-56'],
  ])('%s: %s at %s after %s is %s', (pattern, value, selection, keys, expected) => {
    const field = over(mask(pattern), value, selection, keys, { allowInvalid: false });
    expect([shown(field), field.getSnapshot().message]).toEqual([expected, '']);
  });

  it('is incomplete while it has a gap, and still refuses a key that cannot belong', () => {
    const field = over(mask('UUU-####'), 'ABC1234', [0, 3], 'x');
    expect(field.getSnapshot().error.code).toBe('incomplete');
    expect(shown(press(field, '7'))).toBe('X|-1234');
  });

  it('takes a paste in place', () => {
    const field = over(mask('#{1,3}.#{1,3}', { keepLiterals: true }), '123.456', [0, 3], '');
    field.insert('9', 'paste');
    expect(left(field)).toBe('9.456');
  });

  it('refuses no key of a country code', () =>
    expect(over(phone({ country: 'GB' }), '+447400123456', [0, 1], '+4').getSnapshot().text).toContain('+4'));
});

describe('typing over a part', () => {
  it.each([
    [ipv4(), '1.2.3.4', [0, 1], '9.8', '9.8.3.4'],
    [dollars, 12.34, [1, 3], '35.5', 35.5],
    [dollars, 12.5, [1, 3], '1,234', 1234.5],
    [dollars, 12.34, 4, '5', 12.54],
    [date({ locale }), '2010-12-12', 0, '3/9/', '2010-03-09'],
    [date({ locale }), '2010-12-12', [0, 2], '04052028', '2028-04-05'],
    [cardExpiry(), '08/29', 0, '3/31', '03/31'],
    [cardExpiry(), '08/29', [0, 2], '331', '03/31'],
  ])('%#: leaves none of the old one', (format, value, selection, keys, meant) =>
    expect(left(over(format, value, selection, keys))).toBe(meant),
  );

  it('tells of keys that were for one part and changed the next', () =>
    expect(left(over(date({ locale }), '2026-03-09', [0, 2], '21'))).toEqual(['2026-02-01', 'dropped']));

  it.each([
    [7, '⌫', '1:59 P|'],
    [5, '⌦', '1:59 |M'],
  ])('takes one letter of PM at a time', (at, key, expected) =>
    expect(shown(over(clock, '13:59', at, key)).replace(/\s/, ' ')).toBe(expected),
  );
});

describe('a typed mark', () => {
  it.each([
    [dollars, '45,000⌫', [45, 'ambiguous']],
    [dollars, '45,000⌫⌫5', [45.05, 'ambiguous']],
    [dollars, '45,000←→⌫←', [45, 'ambiguous']],
    [dollars, '45,000⌫↶↷', [45, 'ambiguous']],
    [dollars, '42,27←5', [42257, 'ambiguous']],
    [number({ locale: 'de-DE' }), '1.234⌫', [1.23, 'ambiguous']],
    [dollars, '45,000⌫5', 45005],
    [dollars, '45,000⌫⌫⌫⌫,5', 45.5],
    [dollars, '3,55⌫', 3.5],
    [plain, '1.234⌫', 1.23],
    [plain, '0,125⌫', 0.12],
  ])('%#: after %2$s', (format, keys, expected) => expect(left(typed(format, keys))).toEqual(expected));

  it('that has turned is an error under strict', () =>
    expect(typed(dollars, '45,000⌫', { strict: true }).getSnapshot().error.code).toBe('ambiguous'));
});

describe('new options between two keys', () => {
  const across = (field, options, keys) => (field.configure(options), press(field, keys));

  it('add no padding', () => {
    expect(shown(across(typed(dollars, '12.'), { format: money('EUR') }, ''))).toBe('€12.|');
    expect(shown(across(typed(dollars, '123←'), { locale: 'de-DE' }, '')).replace(/\s/, ' ')).toBe('12|3 $');
  });

  it('leave a slip to be taken back', () =>
    expect(left(across(typed(plain, '12.5q'), { locale: 'de-DE' }, '⌫5'))).toBe(12.55));

  it('keep a group mark that is under way', () =>
    expect(left(across(typed(plain, '1,2'), { locale: 'de-DE' }, '34'))).toBe(1234));

  it('lay an unfinished entry along a new mask', () =>
    expect(shown(across(typed(mask('##-##-##'), '123'), { format: mask('### ####') }, '4'))).toBe('123 4|'));

  it('say nothing of a date that keeps its order', () =>
    expect(left(across(typed(date({ locale: 'en-GB' }), '05/11/'), { locale: 'de-DE' }, '2027'))).toBe(
      '2027-11-05',
    ));

  it('still tell of a rounding when keys follow', () =>
    expect(left(across(typed(dollars, '12.5'), { format: money('JPY') }, '0'))).toEqual([130, 'rounded']));
});

describe('a step from an unfinished entry', () => {
  it('is refused, and the entry goes on', () => {
    const field = typed(clock, '93↑');
    expect([shown(field), field.canStep(1)]).toEqual(['9:3|', false]);
    expect(field.getSnapshot().message).toMatch(/^Finish the entry/);
    expect(left(press(field, '0p'))).toBe('21:30');
  });

  it('sets the half of the day if only that is missing, within the bounds', () => {
    expect([left(typed(clock, '930↑')), left(typed(clock, '930↓'))]).toEqual(['09:30', '21:30']);
    expect(left(typed(clock, '230↑', { min: '09:00' }))).toBe('14:30');
  });
});

describe('selecting the same again', () => {
  it('ends a run', () => {
    const field = over(text({ pattern: '[a-f]{2,6}' }), 'abc', [0, 3], 'd', { allowInvalid: false });
    field.select(0, 3);
    expect(shown(press(field, 'd'))).toBe('[abc]');
  });

  it('does not hide a key that was lost', () => {
    const field = typed(plain, '5k');
    field.select(1);
    expect(left(press(field, '0'))).toEqual([50, 'dropped']);
  });
});

describe('a long run', () => {
  const lengthOf = (run) => (run.previous ? 1 + lengthOf(run.previous.run) : 0);
  const kept = (field) => lengthOf(runnerOf(field).context.run);

  it('keeps a bounded number of drafts, and still takes back its last keys', () => {
    const field = typed(mask('###'), '1'.repeat(2000));
    expect(kept(field)).toBeLessThanOrEqual(256);
    expect(shown(press(field, '⌫'.repeat(100)))).toBe('111|');
    expect(left(field)).toEqual(['111', 'dropped']);
  });

  it('keeps fewer of a long text', () => {
    const field = focused({ format: text(), value: 'a'.repeat(1_000_000), allowInvalid: false });
    expect(kept(press(field, 'b'.repeat(30)))).toBeLessThanOrEqual(8);
  });
});
