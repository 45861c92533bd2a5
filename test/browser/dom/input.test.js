import { describe, expect, it } from 'vitest';
import { ONE_INPUT, usePerson } from '../person.js';

const person = usePerson();
const format = ['number', { locale: 'en-US' }];
const text = ['text'];

async function editing(options, html) {
  await person.opens({ format, ...options }, html);
  await person.focuses();
  await person.presses('End');
}

/** Records the events that the page's own listeners hear, with the text that they see. */
const listen = () =>
  person.run(() => {
    window.heard = [];
    for (const type of ['input', 'change'])
      document.addEventListener(type, ({ target }) => window.heard.push(`${type} ${target.value}`), true);
  });
const heard = () => person.run(() => window.heard);

describe('edits', () => {
  it('regroups after a word delete, a line delete and a cut', async () => {
    await editing({ value: 1234567 });
    await person.selects(2, 5);
    await person.presses('Control+x');
    expect(await person.sees()).toBe('1|,567');
    await person.presses('End', 'Control+Backspace');
    expect((await person.snapshot()).text).toBe(await person.text());
    await person.presses('Control+Shift+Backspace');
    expect(await person.sees()).toBe('|');
  });

  it('takes a drop where it lands', async () => {
    await person.opens({ format, value: 12 });
    await person.drops('345');
    expect(await person.snapshot()).toMatchObject({ text: '12,345', state: 'editing', value: 12 });
  });

  it('takes a drag within the field as one edit', async () => {
    await editing({ value: 123456 }, ONE_INPUT.replace('>', ' style="font: 40px monospace">'));
    await person.selects(0, 2);
    const { x, y } = await person.page.locator('#field').boundingBox();
    await person.page.mouse.move(x + 20, y + 25);
    await person.page.mouse.down();
    await person.page.mouse.move(x + 300, y + 25, { steps: 5 });
    await person.page.mouse.up();
    await expect.poll(person.text).toBe('345,612');
    await person.presses('Control+z');
    expect(await person.text()).toBe('123,456');
  });

  it('writes nothing during a composition, whose keys belong to it', async () => {
    await editing({ value: 12 });
    await person.startsComposing('３４');
    await person.run(() =>
      document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', isComposing: true })),
    );
    expect([await person.text(), (await person.snapshot()).state]).toEqual(['12３４', 'idle']);
    await person.leaves();
    expect([await person.text(), (await person.snapshot()).value]).toEqual(['1,234', 1234]);
  });

  it.each([
    [format, '1234'],
    [text, '12３４'],
  ])("puts a composition in a form's data without ending it, for %j", async (given, sent) => {
    await editing({ format: given }, '<form><input id="field" name="n"></form>');
    await person.types('12');
    await person.startsComposing('３４');
    expect([await person.run(() => new FormData(document.forms[0]).get('n')), await person.text()]).toEqual([
      sent,
      '12３４',
    ]);
  });

  it('does not let a pasted line break or maxlength change a number', async () => {
    await editing({}, ONE_INPUT.replace('>', ' maxlength="6">'));
    await person.pastes('1\n234');
    expect((await person.snapshot()).error.code).toBe('syntax');
    await person.presses('Control+a');
    await person.pastes('123456789');
    expect(await person.text()).toBe('123,456,789');
    expect(await person.run(() => document.activeElement.validationMessage)).toBe(
      'Use at most 6 characters.',
    );
  });

  it("reads the numeric keypad's decimal key as the decimal mark", async () => {
    await editing({ format: ['number', { locale: 'de-DE' }], value: 1 });
    await person.cdp.send('Input.dispatchKeyEvent', {
      type: 'keyDown',
      code: 'NumpadDecimal',
      key: '.',
      text: '.',
    });
    await person.types('234');
    expect(await person.text()).toBe('1,234');
  });

  it('counts typing a character over itself as an edit', async () => {
    await editing({ value: 5 });
    await person.presses('Control+a', '5');
    expect([await person.sees(), (await person.snapshot()).state]).toEqual(['5|', 'editing']);
  });

  it('imports what a password manager wrote with no event', async () => {
    await editing({ value: 5 });
    await person.run(() => (document.querySelector('#field').value = '4200'));
    await person.leaves();
    expect([await person.text(), (await person.snapshot()).value]).toEqual(['4,200', 4200]);
  });

  it('keeps unreadable autofill through the focus and blur events that Chromium sends with it', async () => {
    await person.opens({ format });
    const send = (type) => person.page.dispatchEvent('#field', type);
    await send('focus');
    await person.autofills('n/a');
    await send('blur');
    expect(await person.snapshot()).toMatchObject({ text: 'n/a', state: 'invalid' });
  });

  it('undoes from a keyboard layout with no Z', async () => {
    await editing({ value: 1 });
    await person.types('2');
    await person.cdp.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      code: 'KeyZ',
      key: 'я',
      modifiers: 2,
    });
    expect(await person.sees()).toBe('1|');
  });

  it('makes Enter a line break in a textarea, and Ctrl+Enter the commit', async () => {
    await editing({ format: text }, '<textarea id="field"></textarea>');
    await person.presses('a', 'Enter', 'b', 'Control+Enter');
    expect((await person.snapshot()).value).toBe('a\nb');
  });

  it('leaves a readonly field alone', async () => {
    await editing({ value: 1, step: 1 }, ONE_INPUT.replace('>', ' readonly>'));
    await person.presses('2', 'ArrowUp', 'Backspace');
    expect(await person.snapshot()).toMatchObject({ text: '1', value: 1, state: 'idle' });
  });

  it('refuses a 10 MB paste and keeps the draft', async () => {
    await editing({ value: 1 });
    await person.types('2');
    await person.run(() => navigator.clipboard.writeText('9'.repeat(10_000_000)));
    await person.presses('Control+v');
    expect([await person.sees(), await person.attribute('data-refused')]).toEqual(['12|', 'tooLong']);
  });
});

describe('focus', () => {
  it('consumes Escape only when there is a draft', async () => {
    await person.opens({ format, value: 1 }, `<dialog>${ONE_INPUT}</dialog>`);
    await person.run(() => document.querySelector('dialog').showModal());
    await person.presses('End', '2', 'Escape');
    expect([await person.text(), await person.attribute('open', 'dialog')]).toEqual(['1', '']);
    await person.presses('Escape');
    expect(await person.attribute('open', 'dialog')).toBeNull();
  });

  it('applies no policy when the window is switched', async () => {
    await editing({ value: 1 });
    await person.types('2');
    await person.run(() => document.activeElement.dispatchEvent(new FocusEvent('blur')));
    expect(await person.snapshot()).toMatchObject({ state: 'editing', focused: true, value: 1 });
  });

  it('keeps a clicked caret beside its character when the display format goes', async () => {
    const displayFormat = ['numberPattern', "'Total: '#,##0.00", { locale: 'en-US' }];
    await person.opens(
      { format, displayFormat, value: 1234 },
      '<input id="field" style="font: 20px monospace; padding: 0">',
    );
    const width = await person.run(
      () =>
        Object.assign(new OffscreenCanvas(1, 1).getContext('2d'), { font: '20px monospace' }).measureText(
          'Total: 1,2',
        ).width,
    );
    await person.clicks('#field', { position: { x: width, y: 10 } });
    expect(await person.sees()).toBe('1,2|34');
  });

  it('selects the whole edit text on Tab', async () => {
    await person.opens({ format, displayFormat: ['numberPattern', '$0.00'], value: 1234 });
    await person.presses('Tab');
    expect(await person.sees()).toBe('[1,234]');
  });

  it("lets Playwright's fill replace a text that a display format wrote", async () => {
    await person.opens({ format, displayFormat: ['numberPattern', '$0.00'], value: 1234 });
    await person.page.fill('#field', '7');
    await person.leaves();
    expect(await person.snapshot()).toMatchObject({ value: 7, text: '$7.00', message: '' });
  });

  it('applies the policy to a field that was disabled while it had focus', async () => {
    await editing({ value: 1 });
    await person.types('2');
    await person.run(() => (document.activeElement.disabled = true));
    await person.leaves();
    expect(await person.snapshot()).toMatchObject({ focused: false, value: 12 });
  });

  it('keeps focus in an invalid field, until Escape or an exempt control', async () => {
    await person.opens(null, `${ONE_INPUT}<button id="cancel" data-fieldwright-exempt>Cancel</button>`);
    await person.run((options) => window.mount(options, { keepFocus: true }), { format, max: 5 });
    const activeId = () =>
      person.run(() => new Promise((done) => setTimeout(() => done(document.activeElement.id), 20)));
    await person.focuses();
    await person.presses('9', 'Tab');
    expect([await activeId(), await person.text()]).toEqual(['field', '9']);
    await person.clicks('#cancel');
    expect(await activeId()).toBe('cancel');
    await person.focuses();
    await person.presses('9', 'Escape', 'Tab');
    expect(await activeId()).toBe('other');
  });

  it('lets the first of two invalid fields keep focus', async () => {
    await person.opens(null, '<input id="field"><input id="other">');
    await person.run(
      (options) => {
        for (const input of document.querySelectorAll('input')) {
          window.mount(options, { keepFocus: true }, input);
          window.field.setText('9');
        }
        window.moves = 0;
        addEventListener('focusin', () => window.moves++);
      },
      { format, max: 5, policy: 'COMMIT' },
    );
    await person.presses('Tab', 'Tab');
    await person.page.waitForTimeout(100);
    expect(await person.run(() => [document.activeElement.id, window.moves])).toEqual(['field', 3]);
  });

  it.each([
    ['a closed shadow root', () => document.querySelector('div').attachShadow({ mode: 'closed' })],
    ['an iframe', () => document.body.appendChild(document.createElement('iframe')).contentDocument.body],
  ])('works in %s, also when attached before it is put there', async (_, container) => {
    await person.opens(null, '<div></div><button id="other">Other</button>');
    await person.run(`{
      window.input = document.createElement('input');
      mount({ format: ${JSON.stringify(format)} }, {}, input);
      (${container})().append(input);
      input.focus();
    }`);
    await person.types('1234');
    await person.clicks('#other');
    expect(await person.run(() => [window.input.value, window.field.getSnapshot().value])).toEqual([
      '1,234',
      1234,
    ]);
  });
});

describe('the page', () => {
  it('hears the final text in input, nothing for a refused key, and one change for each commit', async () => {
    await editing({ value: 123 });
    await listen();
    await person.presses('4', 'x', 'Enter', 'Enter', 'ArrowUp', '0', 'Escape', 'Tab');
    expect(await heard()).toEqual([
      'input 1,234',
      'change 1,234',
      'input 1,235',
      'change 1,235',
      'input 12,350',
      'input 1,235',
    ]);
  });

  it('hears input and then change when an edit commits', async () => {
    await person.opens({ format });
    await listen();
    await person.autofills('1234');
    expect(await heard()).toEqual(['input 1,234', 'change 1,234']);
  });

  it('gets aria-invalid only once an unfinished entry is left or confirmed', async () => {
    await editing({ policy: 'COMMIT', max: 5 });
    const seen = [];
    for (const key of ['-', 'Enter', 'Backspace', '9', 'Backspace', '-', 'Tab']) {
      await person.presses(key);
      seen.push(await person.attribute('aria-invalid'));
    }
    expect(seen).toEqual([null, 'true', null, 'true', null, null, 'true']);
  });

  it('is told errors, refusals, reverts and adjustments in the message element', async () => {
    await person.opens(null, `${ONE_INPUT}<p></p>`);
    await person.run((options) => window.mount(options, { message: document.querySelector('p') }), {
      format,
      max: 5,
    });
    expect(await person.attribute('aria-describedby')).toBe(
      await person.attribute('id', 'p[aria-live=polite]'),
    );
    const after = async (...keys) => (await person.presses(...keys), person.page.textContent('p'));
    expect(await after('Tab', '<')).toBe('“<” cannot go here. Nothing was changed.');
    expect(await after('9')).toBe('Enter 5 or less.');
    expect(await after('Tab')).toBe('Your entry “<9” was discarded. Enter 5 or less.');
    await person.run(() => window.field.configure({ outOfRange: 'clamp' }));
    expect(await after('Shift+Tab', '9', 'Tab')).toBe('The value was changed to 5. You entered “9”.');
  });

  it('is never shown the text of a password', async () => {
    await person.opens(
      () => {
        const { allowCharacters, text } = window.fw;
        const options = {
          format: text({ pattern: '.{8,}', example: 'long enough' }),
          filters: [allowCharacters(/\w/)],
        };
        window.mount(options, { message: document.querySelector('p') });
      },
      `${ONE_INPUT.replace('>', ' type="password">')}<p></p>`,
    );
    await person.presses('Tab', 'q', 'z', '#');
    expect(await person.page.textContent('p')).toBe('Nothing was changed.');
    await person.leaves();
    expect(await person.page.textContent('p')).toBe(
      'Your entry was discarded. Enter a valid value, such as long enough.',
    );
  });

  it('hears of a save that ended during a composition', async () => {
    await person.opens(() =>
      window.mount({ value: 1, onCommit: () => new Promise((end) => (window.endSave = end)) }),
    );
    await listen();
    await person.presses('Tab', '2', 'Enter');
    await person.startsComposing('３');
    await person.run(() => window.endSave());
    await person.cdp.send('Input.insertText', { text: '３' });
    expect((await heard()).filter((event) => event.startsWith('change'))).toHaveLength(1);
  });

  it('gets a fitting inputmode, unless it has its own or the keypad would lack a minus', async () => {
    await person.opens({ format });
    expect(await person.attribute('inputmode')).toBe('decimal');
    await person.opens({ format }, '<input id="field" inputmode="tel">');
    expect(await person.attribute('inputmode')).toBe('tel');
    await person.opens(() => Object.defineProperty(navigator, 'userAgent', { value: 'iPhone' }));
    await person.run((options) => window.mount(options), { format });
    expect(await person.attribute('inputmode')).toBe('text');
    await person.run(() => window.field.configure({ min: 0 }));
    expect(await person.attribute('inputmode')).toBe('decimal');
  });

  it("gets Android's keypad with a minus where it may need one", async () => {
    await person.opens(() =>
      Object.defineProperty(navigator, 'userAgent', { value: 'Linux; Android 10; K' }),
    );
    await person.run((options) => window.mount(options), { format });
    expect(await person.attribute('inputmode')).toBe('numeric');
    await person.run(() => window.field.configure({ min: 0 }));
    expect(await person.attribute('inputmode')).toBe('decimal');
    await person.run(() =>
      window.field.configure({ min: -1, format: window.fw.calculator(window.fw.number()) }),
    );
    expect(await person.attribute('inputmode')).toBe('text');
  });

  it('is left as it was found by detaching', async () => {
    const page = async () => {
      const listeners = [];
      for (const expression of ['window', 'document', 'document.querySelector("input")']) {
        const { result } = await person.cdp.send('Runtime.evaluate', { expression });
        listeners.push(
          (await person.cdp.send('DOMDebugger.getEventListeners', { objectId: result.objectId })).listeners
            .length,
        );
      }
      return [
        listeners,
        await person.run(() => [document.body.innerHTML, document.querySelector('input').validity.valid]),
      ];
    };
    await person.opens(null, ONE_INPUT.replace('>', ' aria-invalid="false">'));
    await person.focuses();
    const before = await page();
    await person.run((options) => window.mount(options, { wheel: true }), {
      format,
      max: 5,
      step: 1,
      required: true,
    });
    await person.types('9x');
    await person.run(() => window.detach());
    await person.types('y');
    expect([await page(), await person.text()]).toEqual([before, '9y']);
  });

  it.each([
    ['<input id="field" type="number">', /type="number".*Use type="text"/],
    ['<div id="field"></div>', /needs an <input> or a <textarea>/],
  ])('is told what is wrong with %s', async (html, message) => {
    await expect(person.opens({ format }, html)).rejects.toThrow(message);
  });

  it('cannot attach twice to one element', async () => {
    await person.opens({ format });
    await expect(person.run((options) => window.mount(options), { format })).rejects.toThrow(
      /already has a field/,
    );
  });
});
