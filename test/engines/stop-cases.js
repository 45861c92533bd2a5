/* global $, attach, createField, detach, field, mount, sent, us */
import { describe, expect, it } from 'vitest';
import { formWith, inputForm } from './page.js';

const notes = () =>
  [...document.querySelectorAll('[data-fieldwright-note]')].map((note) => note.firstChild.data);
const bounded = () => mount({ value: 100, max: 5000 });
const AMOUNT = '<label>Amount <input id="field"></label>';
const ok = (id = 'ok') =>
  `<button id="${id}" type="button" data-fieldwright-submit onclick="sent.push('${id}')">OK</button>`;

/** When a submit is stopped, and when it is not. `test/browser/submits/` has the table for every route. */
export function stopCases(page) {
  const expectNotes = (expected) => expect.poll(() => page.run(notes)).toEqual(expected);
  const press = (selector, count) => page.clicks(selector, 8, count).then(page.sent);

  it.each([
    ['a submit button', inputForm(), '#send', 'n=5'],
    ['a marked button', AMOUNT + ok(), '#ok', 'ok'],
  ])('stops both halves of a double click on %s', async (_, html, button, sent) => {
    await page.shows(html, bounded);
    await page.retypes('5k');
    expect([await press(button, 2), await press(button)]).toEqual([[], [sent]]);
  });

  describe('an input that has gone', () => {
    it.each([
      ['its form', `<form>${AMOUNT}</form>`],
      ['its dialog', `<div role="dialog">${AMOUNT}</div>`],
      ['no form', AMOUNT],
    ])('with %s does not stop a button of the next screen', async (_, html) => {
      await page.shows(`<div id="app">${html}</div>`, bounded);
      await page.retypes('9000');
      await page.run((next) => void (detach(), ($('#app').innerHTML = next)), ok());
      await expectNotes([expect.stringMatching(/^Amount: Your entry/)]);
      expect(await press('#ok')).toEqual(['ok']);
    });

    it('from a closed dialog does not stop a button of the page', async () => {
      await page.shows(`<dialog open>${AMOUNT}</dialog><p style="margin-top: 9em">${ok()}`, () =>
        mount({ max: 5, policy: 'COMMIT' }),
      );
      await page.retypes('9');
      await page.run(() => $('dialog').close());
      expect([await press('#ok'), await page.run(notes)]).toEqual([['ok'], []]);
    });

    it.each([
      ['an exempt button', () => page.clicks('#exempt')],
      ['Escape in its dialog', () => page.presses('Tab', 'Escape')],
      [
        "its dialog's cancel event",
        () => page.presses('Tab').then(() => page.run(() => $('dialog').dispatchEvent(new Event('cancel')))),
      ],
    ])('at %s leaves no notice', async (_, cancels) => {
      const dialog = `<dialog>${AMOUNT}<button id="exempt" type="button" data-fieldwright-exempt>Cancel</button></dialog>`;
      await page.shows(formWith(dialog), () => {
        mount({ value: 100, max: 5000 });
        $('dialog').showModal();
        $('#exempt').onclick = $('dialog').oncancel = () =>
          setTimeout(() => (detach(), $('dialog').remove()));
      });
      await page.retypes('9000');
      await cancels();
      await expect.poll(() => page.run(() => !$('dialog'))).toBe(true);
      expect([await page.run(notes), await press('#send')]).toEqual([[], ['']]);
    });

    it.each([
      ['name', 'name="a"', 'name="a"', true],
      ['label', 'aria-label="Rent"', 'aria-label="Rent"', true],
      ['label but another name', 'aria-label="Rent" name="a"', 'aria-label="Rent" name="b"', false],
    ])('and one with the same %s', async (_, old, next, inherits) => {
      await page.shows(`<p id="cell"><input id="field" ${old}></p>${ok()}`, bounded);
      await page.retypes('9000');
      await page.run((attributes) => {
        detach();
        $('#cell').innerHTML = `<input id="next" ${attributes}>`;
        window.heir = createField({ format: us(), value: 100, onNotice: () => sent.push('told again') });
        attach($('#next'), window.heir);
      }, next);
      await expectNotes([expect.stringMatching(inherits ? /^Your entry/ : /^Rent: Your entry/)]);
      expect(await page.run(() => !!window.heir.getSnapshot().message)).toBe(inherits);
      expect([await press('#ok'), await press('#ok')]).toEqual([[], ['ok']]);
      await page.run(() => window.heir.dispose());
    });
  });

  it('stops once for the invalid draft of a hidden input, at requestSubmit too', async () => {
    await page.shows(`${inputForm()}<button id="go" onclick="$('form').requestSubmit()">Go</button>`, () =>
      mount({ value: 1, max: 5, policy: 'COMMIT' }),
    );
    await page.retypes('9');
    await page.run(() => void ($('#field').hidden = true));
    expect([await press('#go'), await press('#go')]).toEqual([[], ['n=1']]);
  });

  it('names a hidden input whose value is required', async () => {
    await page.shows(formWith(`<p hidden>${AMOUNT}</p>`), () => mount({ required: true }));
    expect(await press('#send')).toEqual([]);
    await expectNotes([expect.stringMatching(/^Amount: Enter/)]);
  });

  describe('a save that never ends', () => {
    const BUTTONS =
      '<button id="clear" type="reset">Reset</button><button id="cancel" data-fieldwright-exempt>Cancel</button>';
    async function hangs() {
      await page.shows(formWith(`<input id="field" name="n">${BUTTONS}`), () =>
        mount({
          value: 1,
          onCommit: (value, { signal }) =>
            value === 7 && new Promise(() => (signal.onabort = () => sent.push('aborted'))),
        }),
      );
      await page.retypes('7');
      expect(await press('#send')).toEqual([]);
    }

    it('does not hold an exempt button', async () => {
      await hangs();
      expect(await press('#cancel')).toEqual(['n=7']);
    });

    it('is aborted by a reset, and holds nothing after it', async () => {
      await hangs();
      expect(await press('#clear')).toEqual(['aborted']);
      await page.retypes('8');
      expect([await press('#send'), await page.run(notes)]).toEqual([['aborted', 'n=8'], []]);
    });
  });

  it('keeps the draft that a formnovalidate button has sent', async () => {
    await page.shows(inputForm(), bounded);
    await page.retypes('9000');
    expect([await press('#skip'), await page.text()]).toEqual([['n=9000'], '9,000']);
    expect(await page.run(() => field.getSnapshot())).toMatchObject({
      focused: false,
      message: 'Enter 5,000 or less.',
    });
  });

  describe.each([
    ['an input', '<input id="field">', () => mount({})],
    [
      'the element',
      '<fieldwright-input id="field" format="number" locale="en-US"></fieldwright-input>',
      () => void (window.field = $('#field').field),
    ],
  ])('%s that is moved between two keys', (_, html, setUp) => {
    it.each([
      ['-', -5],
      ['12.', 12.5],
    ])('goes on from %s', async (keys, value) => {
      await page.shows(`<div id="list"><p id="row">${html}</p><p></p></div>`, setUp);
      await page.retypes(keys);
      await page.run(() => ($('#list').append($('#row')), $('#field').focus()));
      await page.presses('5', 'Enter');
      expect(await page.value()).toBe(value);
    });

    it('is left if it does not get focus back', async () => {
      await page.shows(`<div id="list"><p id="row">${html}</p><p></p></div>`, setUp);
      await page.retypes('12');
      await page.run(() => $('#list').append($('#row')));
      await expect.poll(page.value).toBe(12);
    });
  });

  it.each([
    ['a message element', () => mount({ max: 5, policy: 'COMMIT' }, { message: $('#said') }), false],
    ['none', () => mount({ max: 5, policy: 'COMMIT' }), true],
  ])("with %s, decides about the browser's bubble", async (_, setUp, hasBubble) => {
    await page.shows(formWith('<input id="field"><p id="said" style="height: 2em"></p>'), setUp);
    await page.run(() => void ($('#field').oninvalid = (event) => sent.push(!event.defaultPrevented)));
    await page.retypes('9');
    expect([await press('#send'), await page.run(() => document.activeElement.id)]).toEqual([
      [hasBubble],
      'field',
    ]);
  });
}
