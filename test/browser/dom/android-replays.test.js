import { describe, expect, it } from 'vitest';
import { usePerson } from '../person.js';

// These are replays: scripted events in the order that Android keyboards are reported to send. No device is tested.

const person = usePerson();
const number = { format: ['number', { locale: 'en-US' }] };

/** Each step replaces the last `erase` characters before the caret with `data`, and ignores any cancel. */
async function replays(options, steps) {
  await person.opens(options);
  await person.focuses();
  await person.presses('End');
  await person.run((script) => {
    const input = document.querySelector('#field');
    const fire = (event) => input.dispatchEvent(event);
    for (const step of script) {
      if (typeof step === 'string') {
        fire(new CompositionEvent(step, { bubbles: true }));
        continue;
      }
      const [inputType, data = null, erase = 0, selectsFirst] = step;
      if (selectsFirst) input.setSelectionRange(input.selectionStart - erase, input.selectionEnd);
      const from = Math.max(input.selectionStart - (selectsFirst ? 0 : erase), 0);
      const isComposing = inputType === 'insertCompositionText';
      const init = { inputType, data, isComposing, bubbles: true, cancelable: !isComposing };
      fire(new KeyboardEvent('keydown', { key: 'Unidentified', keyCode: 229, isComposing, bubbles: true }));
      fire(new InputEvent('beforeinput', init));
      // With nothing to delete there is no `input`.
      if (!data && !erase) continue;
      input.setRangeText(data ?? '', from, input.selectionEnd, 'end');
      fire(new InputEvent('input', init));
    }
  }, steps);
  expect((await person.snapshot()).text).toBe(await person.text());
  return person.sees();
}

const keys = (text) => [...text].map((key) => ['insertText', key]);
const BACKSPACE = ['deleteContentBackward', null, 1];
const DOUBLE_SPACE = [['insertText', ' '], BACKSPACE, ['insertText', '. ']];

describe('replay of an Android keyboard', () => {
  it('every key reported as 229', async () => {
    expect(await replays(number, [...keys('12345'), BACKSPACE])).toBe('1,234|');
  });

  it('a refused key that is inserted all the same', async () => {
    expect(await replays(number, keys('1x2'))).toBe('12|');
  });

  it.each([
    ['deletes before the caret', [BACKSPACE]],
    ['selects what it is about to delete', [[...BACKSPACE, true]]],
    [
      'composes the word again, one shorter',
      ['compositionstart', ['insertCompositionText', '1', 2], 'compositionend'],
    ],
  ])('a refused key taken back by a Backspace that %s', async (_, backspace) => {
    expect(await replays(number, [...keys('12q'), ...backspace, ...keys('3')])).toBe('123|');
    await person.leaves();
    expect(await person.snapshot()).toMatchObject({ value: 123, message: '' });
  });

  it('a refused key taken back in an empty field, where only `beforeinput` comes', async () => {
    expect(await replays(number, [...keys('q'), ['deleteContentBackward'], ...keys('3')])).toBe('3|');
    await person.leaves();
    expect(await person.snapshot()).toMatchObject({ value: 3, message: '' });
  });

  it('a composed sign taken back', async () => {
    const sign = ['compositionstart', ['insertCompositionText', '-'], 'compositionend'];
    expect(await replays(number, [...keys('45'), ...sign, BACKSPACE, ...keys('0')])).toBe('450|');
  });

  it('a whole word composed, corrected and confirmed', async () => {
    const word = [
      ['1', 0],
      ['12', 1],
      ['129', 2],
      ['1234', 3],
    ].map((part) => ['insertCompositionText', ...part]);
    expect(await replays(number, ['compositionstart', ...word, 'compositionend', ...keys('5')])).toBe(
      '12,345|',
    );
  });

  it('a composition that reopens the word before the caret', async () => {
    const steps = ['compositionstart', ['insertCompositionText', '1234', 3], 'compositionend'];
    expect(await replays({ ...number, value: 123 }, steps)).toBe('1,234|');
  });

  it('a composition that never ends', async () => {
    expect(await replays(number, ['compositionstart', ['insertCompositionText', '123'], ...keys('4')])).toBe(
      '1,234|',
    );
  });

  it('a double space that becomes a full stop', async () => {
    expect(await replays({ format: ['text'] }, [...keys('hi'), ...DOUBLE_SPACE])).toBe('hi. |');
  });

  it('a double space whose full stop is refused, which keeps the space', async () => {
    const options = { format: ['text', { pattern: '[a-z ]*' }], allowInvalid: false };
    expect(await replays(options, [...keys('hi'), ...DOUBLE_SPACE])).toBe('hi |');
  });

  it('a double space whose first space was refused, which keeps the digit', async () => {
    expect(await replays(number, [...keys('12'), ...DOUBLE_SPACE])).toBe('12|');
  });
});

describe('replay of an Android keyboard with keepTyped', () => {
  const keeping = { ...number, keepTyped: true };
  const composes = (word, erase) => [
    'compositionstart',
    ['insertCompositionText', word, erase],
    'compositionend',
  ];

  it.each([
    ['deletes before the caret', () => [BACKSPACE]],
    ['selects what it is about to delete', () => [[...BACKSPACE, true]]],
    ['composes the word again, one shorter', (word) => composes(word.slice(0, -1), word.length)],
  ])('a stray key shows, and both typists mend it by a Backspace that %s', async (_, backspace) => {
    for (const [steps, text, value] of [
      [[], '12q|', null],
      [[...backspace('12q'), ...keys('3')], '123|', 123],
      [[...backspace('12q'), ...backspace('12'), ...keys('3')], '13|', 13],
    ]) {
      expect(await replays(keeping, [...keys('12q'), ...steps])).toBe(text);
      await person.leaves();
      expect(await person.snapshot()).toMatchObject({ value, valid: value !== null, adjusted: null });
    }
  });

  it('a stray letter that reopens the digits before it as a word', async () => {
    expect(await replays(keeping, [...keys('1234'), ...composes('234q', 3)])).toBe('1234q|');
    expect(await replays(keeping, [...keys('1234'), ...composes('234q', 3), ...composes('12345', 5)])).toBe(
      '12,345|',
    );
  });

  it('a double space that becomes a full stop, which is on show', async () => {
    expect(await replays(keeping, [...keys('12.5'), ...DOUBLE_SPACE])).toBe('12.5. |');
    expect(await replays(keeping, [...keys('12'), ...DOUBLE_SPACE, ...keys('5')])).toBe('12.5|');
  });
});
