import { describe, expect, test } from 'vitest';
import { HOSTS } from './page/fields.js';
import { useDesktop } from './use-desktop.js';

const number = (locale, options) => ['number', { locale, ...options }];
const date = (locale) => ['date', { locale }];
const JAPANESE = number('ja-JP');
const POSTCODE = ['mask', '###-####'];
const TEXT = ['text'];

const CI = { tags: 'ci' };

describe.each(['Chromium', 'Firefox'])('%s', (browser) => {
  const { page, useKeyboard } = useDesktop(browser, { inputMethods: true });

  /** The keys are separated by spaces. */
  const press = (keys) => page.press(...keys.split(' '));

  /** Runs the same tests for each host. `enter(format, value)` shows a field and tabs into it. */
  const inEachHost = (defineTests) =>
    describe.each(HOSTS)('in %s', (_, show) =>
      defineTests(async (format, value, options) => {
        await show(page, format, value, options);
        await press('Tab');
      }),
    );

  /** Nothing has been sent so far. One Enter then sends this value, with no complaint. */
  async function expectEnterToSend(text, value) {
    expect(await page.sent()).toEqual([]);
    await press('Enter');
    expect(await page.state()).toEqual({ text, value, message: '' });
    expect(await page.sent()).toEqual([{ entry: String(value) }]);
  }

  /** The entry cannot be taken as meant, so Enter sends nothing and the field says why. */
  async function expectEnterToBeStopped() {
    await press('Enter');
    expect(await page.sent()).toEqual([]);
    expect((await page.state()).message).not.toBe('');
  }

  // Mozc composes every key, digits too, in full width. Enter confirms the composition.
  describe('with Mozc', () => {
    useKeyboard('Mozc');
    inEachHost((enter) => {
      test(
        'leaves full-width digits alone until Enter confirms them, and sends at the next',
        CI,
        async () => {
          await enter(JAPANESE);
          await page.type('12345');
          expect(await page.state()).toEqual({ text: '１２３４５', value: null, message: '' });
          await press('Enter');
          expect(await page.text()).toBe('12,345');
          await expectEnterToSend('12,345', 12345);
        },
      );

      test.for([
        ['a sign and marks', '- 1 , 2 3 4 . 5 Enter', '-1,234.5', -1234.5],
        ['a group confirmed in pieces', '1 Enter , Enter 0 0 0 Enter', '1,000', 1000],
        ['a sign confirmed alone', '- Enter 5 Enter', '-5', -5],
        ['Backspace inside a composition', '1 2 3 Backspace 4 Enter', '124', 124],
        ['Backspace through a whole composition', '7 Enter 1 Backspace 8 Enter', '78', 78],
        ['Backspace after a composition', '1 2 3 4 Enter Backspace 5 Enter', '1,235', 1235],
      ])('reads a number with %s', async ([, keys, text, value]) => {
        await enter(JAPANESE);
        await press(keys);
        await expectEnterToSend(text, value);
      });

      test('joins compositions that are confirmed one after another', CI, async () => {
        await enter(JAPANESE);
        await press('1 Enter . Enter 5 Enter');
        await expectEnterToSend('1.5', 1.5);
      });

      test('takes back a confirmed slip with Backspace', CI, async () => {
        await enter(JAPANESE);
        await press('1 2 Enter a Enter Backspace 3 Enter');
        await expectEnterToSend('123', 123);
      });

      test.for([
        ['a letter at the end of the digits', '1 2 a Enter Backspace 3 Enter', '123', 123],
        ['a second decimal mark', '1 2 . Enter . Enter Backspace 5 Enter', '12.5', 12.5],
        ['a minus sign after digits', '4 5 Enter - Enter Backspace 0 Enter', '450', 450],
      ])('takes back %s once confirmed', async ([, keys, text, value]) => {
        await enter(JAPANESE);
        await press(keys);
        await expectEnterToSend(text, value);
      });

      test('shows a confirmed slip under keepTyped, for Backspace to delete', CI, async () => {
        await enter(JAPANESE, null, { keepTyped: true });
        await press('1 2 Enter a Enter');
        expect(await page.text()).toBe('12あ');
        await expectEnterToBeStopped();
        await press('Backspace Backspace 3 Enter');
        await expectEnterToSend('13', 13);
      });

      test.for([
        ['in a composition of digits', '1 2 a Enter Backspace 3 Enter', '123', 123],
        [
          'after the rest of the number',
          '1 2 Enter a Enter 3 4 Enter ArrowLeft ArrowLeft Backspace',
          '1,234',
          1234,
        ],
      ])('mends a slip %s under keepTyped', async ([, keys, text, value]) => {
        await enter(JAPANESE, null, { keepTyped: true });
        await press(keys);
        await expectEnterToSend(text, value);
      });

      test('does not send a range, confirmed in pieces, as one number', async () => {
        await enter(JAPANESE);
        await press('1 0 0 Enter - Enter 2 0 Enter');
        await expectEnterToBeStopped();
      });

      test('keeps the caret between compositions in the middle of a number', async () => {
        await enter(JAPANESE, 12345);
        await press('Home ArrowRight 9 Enter 8 Enter');
        await expectEnterToSend('1,982,345', 1982345);
      });

      test('gives Escape to the composition, and keeps the draft', CI, async () => {
        await enter(JAPANESE, 7);
        await press('End 1 Enter 2 3 Escape');
        await expectEnterToSend('71', 71);
      });

      test('gives the arrow keys to the candidates, and does not step', async () => {
        await enter(JAPANESE, 6);
        await press('1 2 Space ArrowDown ArrowUp Enter');
        await expectEnterToSend('12', 12);
      });

      // Tab would pick a prediction. Mozc's candidates cover what is below the field, so the click is above it.
      test('stores what was being composed when a click leaves the field', CI, async () => {
        await enter(JAPANESE);
        await page.type('1234');
        await page.click('#start');
        expect(await page.state()).toEqual({ text: '1,234', value: 1234, message: '' });
        await page.click('#save');
        expect(await page.sent()).toEqual([{ entry: '1234' }]);
      });

      test('fills a mask from one composition', CI, async () => {
        await enter(POSTCODE);
        await press('1 0 0 - 0 0 0 1 Enter');
        await expectEnterToSend('100-0001', '1000001');
      });

      test('fills a mask in pieces', async () => {
        await enter(POSTCODE);
        await press('1 0 0 Enter - Enter 0 0 0 1 Enter');
        await expectEnterToSend('100-0001', '1000001');
      });

      test('does not send a mask that was given a digit too many', async () => {
        await enter(POSTCODE);
        await press('1 0 0 0 0 0 1 Enter 9 Enter');
        await expectEnterToBeStopped();
      });

      // Mozc gives ・ for the slash, and ー or − for the hyphen.
      test.for([
        ['slashes', '2 0 2 6 / 3 / 9 Enter'],
        ['hyphens', '2 0 2 6 - 3 - 9 Enter'],
        ['digits alone', '2 0 2 6 0 3 0 9 Enter'],
        ['each part confirmed', '2 0 2 6 Enter / Enter 3 Enter / Enter 9 Enter'],
      ])('reads a date with %s', async ([, keys]) => {
        await enter(date('ja-JP'));
        await press(keys);
        await expectEnterToSend('2026/03/09', '2026-03-09');
      });

      test('keeps kana in a text', async () => {
        await enter(TEXT);
        await press('s a k u r a Enter');
        await expectEnterToSend('さくら', 'さくら');
      });
    });
  });

  // Pinyin passes digits on and composes letters. Space picks the first candidate, and Enter the letters themselves.
  describe('with Pinyin', () => {
    useKeyboard('Pinyin');
    inEachHost((enter) => {
      test('reads a number with Chinese punctuation', async () => {
        await enter(number('zh-CN'));
        await page.type('1,234.5');
        await expectEnterToSend('1,234.5', 1234.5);
      });

      test('does not send 3万 as 3', CI, async () => {
        await enter(number('zh-CN'));
        await press('3 w a n Space');
        await expectEnterToBeStopped();
      });

      test('takes back a confirmed character with Backspace', async () => {
        await enter(number('zh-CN'));
        await press('1 2 w a n Space Backspace 3');
        await expectEnterToSend('123', 123);
      });

      test('gives Escape to the composition, and keeps the draft', async () => {
        await enter(number('zh-CN'), 7);
        await press('End 1 w a Escape 2');
        await expectEnterToSend('712', 712);
      });

      test("confirms a mask's letters with an Enter that sends nothing", CI, async () => {
        await enter(['mask', 'UU-###']);
        await press('a b Enter 1 2 3');
        await expectEnterToSend('AB-123', 'AB123');
      });

      test('reads a date with 年, 月 and 日', async () => {
        await enter(date('zh-CN'));
        await page.type('2026nian 3yue 9ri ');
        await expectEnterToSend('2026/03/09', '2026-03-09');
      });

      test('keeps characters in a text', async () => {
        await enter(TEXT);
        await page.type('nihao ');
        await expectEnterToSend('你好', '你好');
      });
    });
  });

  // Hangul composes one syllable at a time. It passes on the key that ends one, so that Enter submits, as in any input.
  describe('with Hangul', () => {
    useKeyboard('Hangul');
    inEachHost((enter) => {
      test('sends the last syllable with the Enter that ends it', CI, async () => {
        await enter(TEXT);
        await page.type('gksrmf');
        await expectEnterToSend('한글', '한글');
      });

      test('stores the last syllable when Tab leaves the field', async () => {
        await enter(TEXT);
        await press('g k s r m f Tab');
        expect(await page.state()).toEqual({ text: '한글', value: '한글', message: '' });
        expect(await page.focused()).toBe('save');
      });

      test('takes a syllable apart with Backspace', async () => {
        await enter(TEXT);
        await press('g k s Backspace f');
        await expectEnterToSend('할', '할');
      });

      test('fills a number plate, whose syllable a digit ends', CI, async () => {
        await enter(['mask', '##? ####']);
        await page.type('12rk3456');
        await expectEnterToSend('12가 3456', '12가3456');
      });

      test("puts a mask's literals between syllables that run on", async () => {
        await enter(['mask', '?-?-?']);
        await page.type('rkskek');
        await expectEnterToSend('가-나-다', '가나다');
      });

      test('reads an amount that ends in 원', async () => {
        await enter(number('ko-KR', { style: 'currency', currency: 'KRW' }));
        await page.type('5000dnjs');
        await expectEnterToSend('₩5,000', 5000);
      });

      test('does not send 3만 as 3', async () => {
        await enter(number('ko-KR'));
        await page.type('3aks');
        await expectEnterToBeStopped();
      });

      test('takes back a letter that is still being composed', async () => {
        await enter(number('ko-KR'));
        await press('1 2 q Backspace 3');
        await expectEnterToSend('123', 123);
      });

      test('reads a date with 년, 월 and 일', async () => {
        await enter(date('ko-KR'));
        await page.type('2026sus 3dnjf 9dlf');
        await expectEnterToSend('2026. 03. 09.', '2026-03-09');
      });
    });
  });

  /** Keypad keys, with NumLock on for just these. */
  const keypad = (keys) =>
    page.press(
      'NumLock',
      ...[...keys].map((key) => (key === '.' ? 'NumpadDecimal' : `Numpad${key}`)),
      'NumLock',
    );

  // The keypad's decimal key gives a comma here, and the key after ß is a dead acute accent.
  describe('with a German layout', () => {
    useKeyboard('German');
    inEachHost((enter) => {
      test("takes the keypad's comma for the decimal mark of an English field", CI, async () => {
        await enter(number('en-US'));
        await keypad('1.234');
        await expectEnterToSend('1.234', 1.234);
      });

      test("takes the keypad's comma for the decimal mark of a German field", async () => {
        await enter(number('de-DE'));
        await keypad('1.234');
        await expectEnterToSend('1,234', 1.234);
      });

      test('deletes with that key while NumLock is off', async () => {
        await enter(number('de-DE'), 123);
        await press('Home NumpadDecimal');
        await expectEnterToSend('23', 23);
      });

      test('separates the parts of a date with that key', async () => {
        await enter(date('de-DE'));
        await keypad('9.3.2026');
        await expectEnterToSend('09.03.2026', '2026-03-09');
      });

      test('puts a letter with a dead accent in one slot', async () => {
        await enter(['mask', 'UU-#']);
        await press('Equal KeyE KeyA Digit1');
        await expectEnterToSend('ÉA-1', 'ÉA1');
      });

      test('does not send 10³ as 103 or as 10', async () => {
        await enter(number('de-DE'));
        await press('Digit1 Digit0 Backquote Digit3');
        await expectEnterToBeStopped();
      });
    });
  });

  // The keypad's decimal key gives a dot here, the top row's digits need Shift, and the comma is where QWERTY has M.
  describe('with a French layout', () => {
    useKeyboard('French');
    inEachHost((enter) => {
      test("takes the keypad's dot for the decimal mark of a French field", CI, async () => {
        await enter(number('fr-FR'));
        await keypad('1.234');
        await expectEnterToSend('1,234', 1.234);
      });

      test('reads shifted digits', async () => {
        await enter(number('fr-FR'));
        await press('Shift+Digit1 Shift+Digit2 KeyM Shift+Digit5');
        await expectEnterToSend('12,5', 12.5);
      });

      test('takes back a digit that missed its Shift', async () => {
        await enter(number('fr-FR'));
        await press('Shift+Digit1 Shift+Digit2 Digit6 Backspace Shift+Digit6');
        await expectEnterToSend('126', 126);
      });

      test('undoes with the key that is labelled Z', async () => {
        await enter(number('fr-FR'), 5);
        await press('End Shift+Digit1 Control+KeyW');
        await expectEnterToSend('5', 5);
      });
    });
  });
});
