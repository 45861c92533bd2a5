/* global $, attachSpinner, createField, dataOf, date, de, detach, field, mask, mount, number, saves, sent, text, us, attach */
import { describe, expect, it } from 'vitest';
import { formWith, inputForm } from './page.js';

const noteText = () => $('[data-fieldwright-note]')?.textContent;

/** How an attached input behaves as a native control. `npm test` runs these in Chromium, and the engine tests in all three. */
export function inputCases(page) {
  describe('restored text', () => {
    it.each(['reloads', 'goesOnAndBack'])(
      'is not saved over what the server now has, when a person %s',
      async (go) => {
        await page.run(() => void (sessionStorage.stored = 1000));
        await page.loads(inputForm(), () => {
          window.saves = [];
          mount({ value: Number(sessionStorage.stored), onCommit: (value) => void saves.push(value) });
        });
        await page.run(() => void (sessionStorage.stored = 2000));
        await page[go]();
        await page.clicks('#send');
        const [value, shown] = (await page.wasKept()) ? [1000, '1,000'] : [2000, '2,000'];
        expect([await page.sent(), await page.text(), await page.run(() => saves)]).toEqual([
          [`n=${value}`],
          shown,
          [],
        ]);
      },
    );

    it('never turns a rounded display into the value', async () => {
      await page.loads(inputForm(), () =>
        mount({ displayFormat: number({ locale: 'en-US', maximumFractionDigits: 0 }) }),
      );
      await page.retypes('1234.56');
      await page.clicks('#send');
      expect([await page.sent(), await page.text()]).toEqual([['n=1234.56'], '1,235']);
      await page.goesOnAndBack();
      await page.clicks('#send');
      expect([(await page.sent()).at(-1), await page.text()]).toEqual(
        (await page.wasKept()) ? ['n=1234.56', '1,235'] : ['n=', ''],
      );
    });

    it('comes back where it can only be what the person entered', async () => {
      await page.loads(inputForm(), () => mount({ format: de() }));
      await page.retypes('1234,5');
      await page.goesOnAndBack();
      await page.clicks('#send');
      expect([await page.sent(), await page.text()]).toEqual([['n=1234.5'], '1.234,5']);
      await page.loads('');
    });
  });

  describe('a reset', () => {
    it('is over by the next line of script', async () => {
      await page.shows(inputForm('value="1234.5"'), () => mount({ format: de() }));
      const seen = await page.run(() => {
        field.setValue(7);
        $('form').reset();
        const first = [field.getSnapshot().value, dataOf($('form'))];
        $('form').reset();
        field.setValue(250);
        return first;
      });
      expect([seen, await page.value(), await page.text()]).toEqual([[1234.5, 'n=1234.5'], 250, '250']);
    });

    it('is not read as typing by a focus that follows it', async () => {
      await page.shows(inputForm(), () => mount({ format: de(), value: 1234 }));
      await page.run(() => ($('form').reset(), $('#field').focus()));
      expect([await page.value(), await page.text()]).toEqual([1234, '1.234']);
    });

    it('goes to the latest value attribute, or to the value that field.reset was given', async () => {
      await page.shows(inputForm('value="1"'), () => mount({ format: de() }));
      await page.run(() => (field.reset(9), field.setValue(3), $('form').reset()));
      expect(await page.value()).toBe(9);
      await page.run(() => ($('#field').setAttribute('value', '2.5'), $('form').reset()));
      expect([await page.value(), await page.text()]).toEqual([2.5, '2,5']);
    });
  });

  describe("a script's edit", () => {
    it.each([
      ['12345', true, '12,345', 12345],
      ['12345', false, '12,345', 12345],
      ['1234.05', false, '1,234.05', 1234.05],
      ['12345<<', false, '123', 123],
      ['12345<', true, '1,234', 1234],
    ])('from a keypad, %s with focus %s, gives %s', async (keys, focused, shown, value) => {
      await page.shows(inputForm(), () => mount({}));
      await page.run(
        (pressed, focus) => {
          const input = $('#field');
          if (focus) input.focus();
          for (const key of pressed) {
            const end = input.value.length;
            input.setRangeText(key === '<' ? '' : key, key === '<' ? end - 1 : end, end, 'end');
            input.dispatchEvent(new Event('input', { bubbles: true }));
          }
          input.blur();
        },
        keys,
        focused,
      );
      expect([await page.text(), await page.value()]).toEqual([shown, value]);
    });

    it('replaces what select() selected', async () => {
      await page.shows(inputForm(), () => mount({ value: 1500 }));
      await page.run(() => {
        $('#field').focus();
        $('#field').select();
        document.execCommand('insertText', false, '1,5');
        $('#field').blur();
      });
      expect(await page.value()).toBe(1.5);
    });

    it.each([
      ['a read-only input', 'readonly', { value: 5 }],
      ['an empty required field', '', { required: true }],
    ])('of %s is sent', async (_, attributes, options) => {
      await page.shows(inputForm(attributes), (given) => mount(given), options);
      await page.run(() => (($('#field').value = '99'), $('form').requestSubmit()));
      expect([await page.sent(), await page.value()]).toEqual([['n=99'], 99]);
    });

    it('mends an invalid field before a click is validated', async () => {
      await page.shows(inputForm(), () => mount({ max: 100, value: 500 }));
      await page.run(() => void ($('#field').value = '99'));
      await page.clicks('#send');
      expect(await page.sent()).toEqual(['n=99']);
    });
  });

  describe('a submit', () => {
    it('sends an invalid draft with a formnovalidate button', async () => {
      await page.shows(inputForm(), () => mount({ max: 100, value: 5 }));
      await page.retypes('5000');
      await page.clicks('#skip');
      expect(await page.sent()).toEqual(['n=5000']);
      await expect.poll(() => page.run(() => field.getSnapshot().focused)).toBe(false);
    });

    it('stops once a click on a button that the discard itself enabled', async () => {
      await page.shows(inputForm(), () => {
        mount({ max: 100, value: 5 });
        field.valid$.subscribe((valid) => ($('#send').disabled = !valid));
      });
      await page.retypes('500');
      await page.clicks('#send');
      expect(await page.sent()).toEqual([]);
    });

    it('stops one submit for the notices of two fields, before any listener of the page', async () => {
      await page.shows(formWith('<input id="field" name="a"><input id="second" name="b">'), () => {
        mount({ max: 100, value: 5 });
        attach($('#second'), createField({ format: us() }));
        document.body.addEventListener('submit', () => sent.push('captured'), { capture: true, once: true });
      });
      await page.retypes('500');
      await page.retypes('1/2', '#second');
      await page.presses('Enter');
      expect([await page.sent(), await page.run(() => $('#second').dataset.adjusted)]).toEqual([
        [],
        'dropped',
      ]);
      await page.presses('Enter');
      expect(await page.sent()).toEqual(['captured', 'a=5&b=12']);
    });

    it.each([
      ['name="n"', {}, ['n=500']],
      ['', { name: 'n' }, ['n=500']],
      ['', {}, []],
    ])(
      'under novalidate, with <input %s> and %j, sends %j for an invalid draft',
      async (name, options, expected) => {
        const html = formWith(`<input id="field" ${name}>`, 'novalidate');
        await page.shows(html, (more) => mount({ max: 100, value: 5 }, more), options);
        await page.retypes('500');
        await page.presses('Enter');
        expect(await page.sent()).toEqual(expected);
      },
    );

    it('still submits when one more key is struck during the save', async () => {
      await page.shows(inputForm(), () => {
        window.saves = [];
        mount({ onCommit: () => new Promise((done) => saves.push(done)) });
      });
      await page.retypes('7');
      await page.presses('Enter', '8');
      await page.run(() => saves[0]());
      await expect.poll(() => page.run(() => saves.length)).toBe(2);
      await page.run(() => saves[1]());
      await expect.poll(page.sent).toEqual(['n=78']);
    });
  });

  describe("a form's data", () => {
    it('has the plain value after the form has moved to another document', async () => {
      await page.shows(`${inputForm()}<iframe></iframe>`, () => mount({ format: de(), value: 1234 }));
      const data = await page.run(() => {
        const form = $('form');
        $('iframe').contentDocument.body.append(form);
        return dataOf(form);
      });
      expect(data).toBe('n=1234');
    });

    it('has the plain value after an untouched input has moved to another form', async () => {
      await page.shows(`${inputForm()}<form id="other"></form>`, () => mount({ format: de(), value: 1234 }));
      expect(await page.run(() => ($('#other').append($('#field')), dataOf($('#other'))))).toBe('n=1234');
    });

    it('leaves alone the entries of other controls with the same name and text', async () => {
      const others = `<input name="n" value="1.234"><input type="checkbox" name="n" value="1.234">
        <select name="n"><option>1.234</select><input name="n" value="1.234" disabled>`;
      await page.shows(formWith(`${others}<input id="field" name="n"><input name="n" value="1.234">`), () =>
        mount({ format: de(), value: 1234 }),
      );
      expect(await page.run(() => dataOf($('form')))).toBe('n=1.234&n=1.234&n=1234&n=1.234');
    });

    it('has one entry, in a hidden input, with the name option', async () => {
      await page.shows(inputForm(), () => mount({ format: de(), value: 1 }, { name: 'n' }));
      await page.retypes('1234,5');
      const read = () => [$('[type=hidden]')?.value, dataOf($('form'))];
      expect(await page.run(read)).toEqual(['1234.5', 'n=1234.5']);
      await page.run(() => void ($('#field').disabled = true));
      expect(await page.run(read)).toEqual(['1234.5', '']);
      await page.run(() => (detach(), ($('#field').disabled = false)));
      expect([await page.run(() => $('#field').name), (await page.run(read))[0]]).toEqual(['n', null]);
    });
  });

  describe('native attributes', () => {
    it.each([
      ['maxlength="5"', '12345', ['n=12345']],
      ['maxlength="5"', '1234567', ['n=12345']],
      ['maxlength="6"', '1234.5', ['n=1234.5']],
      ['minlength="5"', '1234', []],
      ['minlength="5"', '12345', ['n=12345']],
      ['pattern="[0-9]*"', '12345', ['n=12345']],
      ['pattern="[0-9]*"', '1234.5', []],
      ['pattern="[0-9,]*"', '12345', ['n=12345']],
    ])('hold %s against the keys %s', async (attributes, keys, expected) => {
      await page.shows(inputForm(attributes), () => mount({}));
      await page.retypes(keys);
      await page.clicks('#send');
      expect(await page.sent()).toEqual(expected);
      expect(await page.run(() => (detach(), $('#field').outerHTML))).toContain(attributes);
    });

    it('leave a spare digit to the mask, which tells of it', async () => {
      await page.shows(inputForm('maxlength="10"'), () => mount({ format: mask('(###) ###-####') }));
      await page.retypes('(202) 555-0143');
      await page.presses('Enter');
      await page.retypes('20255501439');
      await page.presses('Enter');
      expect([await page.sent(), await page.run(noteText)]).toEqual([
        ['n=2025550143'],
        expect.stringContaining('“20255501439”'),
      ]);
    });

    it('say why a key is past maxlength', async () => {
      await page.shows(`${inputForm('maxlength="4"')}<p id="say"></p>`, () =>
        mount({}, { message: $('#say') }),
      );
      await page.retypes('12345');
      expect(await page.run(() => $('#say').textContent)).toBe('Use at most 4 characters.');
    });

    it('do not take filler or emptyText for a required entry', async () => {
      await page.shows(inputForm('required'), () => mount({ emptyText: 'None' }));
      await page.clicks('#send');
      expect(await page.sent()).toEqual([]);
      await page.shows(inputForm('required'), () => mount({ format: mask('##-##', { mode: 'overwrite' }) }));
      await page.run(() => $('#field').focus());
      await page.presses('Enter');
      expect(await page.sent()).toEqual([]);
    });

    it('keep the message of a discard when `required` then blocks the submit', async () => {
      await page.shows(inputForm('required'), () => mount({ format: mask('###-###') }));
      await page.retypes('123');
      await page.clicks('#send');
      expect([await page.sent(), await page.run(noteText)]).toEqual([[], expect.stringContaining('“123')]);
    });
  });

  describe('a draft', () => {
    it.each([
      ['detaching', () => (detach(), $('#field').remove())],
      ['removal', () => $('#field').remove()],
      ['the removal of its form', () => $('form').remove()],
      ['a disabled fieldset', () => void ($('fieldset').disabled = true)],
    ])('meets the policy at %s', async (_, end) => {
      await page.shows(formWith('<fieldset><input id="field"></fieldset>'), () => mount({}));
      await page.retypes('42');
      await page.run(end);
      await expect.poll(page.value).toBe(42);
    });

    it("is not made of the field's own text by attaching again", async () => {
      await page.shows(inputForm('value="1234"'), () => mount({ format: de() }));
      await page.run(() => (detach(), (window.detach = attach($('#field'), field))));
      expect(await page.value()).toBe(1234);
      await page.retypes('1');
      await page.presses('Backspace', 'Enter');
      await page.run(() => {
        detach();
        $('form').innerHTML = '<input id="field" value="1.234">';
        window.detach = attach($('#field'), field);
      });
      expect([await page.value(), await page.text()]).toEqual([null, '']);
    });
  });

  describe('the note', () => {
    /** The note's distance from its place under the input, and whether it is what a person sees there. */
    const placement = () => {
      const note = $('[data-fieldwright-note]');
      const [to, from] = [window.input.getBoundingClientRect(), note.getBoundingClientRect()];
      note.style.pointerEvents = 'auto';
      const seen = document.elementFromPoint(from.left + 9, from.top + 9) === note;
      return [Math.abs(from.left - to.left) < 2, Math.abs(from.top - to.bottom - 4) < 2, seen];
    };

    it.each([
      ['a page', '<div id="box"></div>'],
      ['a popover', '<div popover style="overflow: hidden; scale: 1"><div id="box"></div></div>'],
      [
        'a modal dialog',
        '<dialog style="overflow: hidden; translate: 9px 9px"><div id="box"></div></dialog>',
      ],
    ])('shows a discard from a shadow root in %s, and follows its field', async (_, html) => {
      await page.shows(html, () => {
        const root = $('#box').attachShadow({ mode: 'open' });
        root.innerHTML = '<input><button>Next</button>';
        $('[popover]')?.showPopover();
        $('dialog')?.showModal();
        mount({ max: 100 }, {}, (window.input = root.firstChild));
        window.input.focus();
      });
      await page.types('500');
      await page.presses('Tab');
      expect(await page.run(noteText)).toBe('Your entry “500” was discarded. Enter 100 or less.');
      expect(await page.run(placement)).toEqual([true, true, true]);
      await page.run(() => void ($('#box').style.padding = '40px 0 0 30px'));
      await expect.poll(() => page.run(placement)).toEqual([true, true, true]);
    });

    it('outlasts focus, and goes with an Escape that the page still hears', async () => {
      await page.shows(inputForm(), () => {
        mount({});
        $('form').onkeydown = (event) => void (event.key === 'Escape' && sent.push(event.defaultPrevented));
      });
      await page.retypes('5k');
      await page.presses('Tab', 'Shift+Tab');
      expect(await page.run(noteText)).toContain('“5k”');
      await page.presses('Escape');
      expect([await page.run(noteText), await page.sent()]).toEqual([null, [false]]);
    });

    it('is only heard with notes: false', async () => {
      await page.shows(inputForm(), () => mount({}, { notes: false }));
      await page.retypes('5k');
      await page.presses('Tab');
      const heard = () => $('[data-fieldwright-announcer]').shadowRoot.textContent;
      await expect.poll(() => page.run(heard)).toContain('“5k”');
      expect(await page.run(() => document.body.innerText)).not.toContain('“5k”');
    });

    it('does not quote a password that is on show', async () => {
      await page.shows(inputForm('type="password"'), () => mount({ format: text({ pattern: '.{8,}' }) }));
      await page.run(() => void ($('#field').type = 'text'));
      await page.retypes('hunter');
      await page.presses('Tab');
      expect(await page.run(noteText)).toMatch(/^Your entry was discarded\./);
    });
  });

  describe("the page's own state", () => {
    it('keeps its custom validity through an error of the field', async () => {
      await page.shows(inputForm(), () => (mount({ max: 100 }), $('#field').setCustomValidity('Taken')));
      await page.retypes('500');
      await page.presses('Backspace');
      expect(await page.run(() => $('#field').validationMessage)).toBe('Taken');
    });

    it("cannot let an invalid draft through by clearing the field's", async () => {
      await page.shows(inputForm(), () => {
        mount({ max: 100 });
        $('#field').oninput = (event) => event.target.setCustomValidity('');
      });
      await page.retypes('500');
      await page.run(() => $('form').requestSubmit());
      expect([await page.sent(), await page.run(() => $('#field').validationMessage)]).toEqual([
        [],
        'Enter 100 or less.',
      ]);
    });

    it('keeps its aria-invalid, whenever it writes it', async () => {
      await page.shows(inputForm('aria-invalid="false"'), () => mount({ max: 100 }));
      const write = (value) => $('#field').setAttribute('aria-invalid', value);
      const read = () => $('#field').getAttribute('aria-invalid');
      await page.retypes('500');
      await page.run(write, 'false');
      expect(await page.run(read)).toBe('true');
      await page.run(write, 'true');
      await page.presses('Backspace');
      expect(await page.run(read)).toBe('true');
    });

    it.each(['role="combobox"', 'list="choices"'])(
      'keeps the arrows of an input with %s',
      async (attributes) => {
        await page.shows(inputForm(attributes), () => (mount({ value: 5, step: 1 }), $('#field').focus()));
        await page.presses('ArrowDown');
        expect([await page.value(), await page.run(() => $('#field').getAttribute('aria-valuenow'))]).toEqual(
          [5, null],
        );
      },
    );

    it('makes a spinner button inert with the fieldset of its input', async () => {
      await page.shows('<fieldset><input id="field"></fieldset><button id="up">Up</button>', () => {
        mount({ value: 5, step: 1 });
        attachSpinner($('#field'), { increment: $('#up') });
      });
      await page.run(() => (($('fieldset').disabled = true), $('#up').click()));
      expect([await page.value(), await page.run(() => $('#up').disabled)]).toEqual([5, true]);
    });

    it("keeps its placeholder, and otherwise gets a hint in the field's language", async () => {
      await page.shows('<p lang="de"><input id="field"><input id="own" placeholder="Wann?">', () => {
        for (const input of [$('#field'), $('#own')])
          attach(input, createField({ format: date({ locale: 'de-DE' }) }), { hint: true });
      });
      expect(await page.run(() => [$('#field').placeholder, $('#own').placeholder])).toEqual([
        'TT.MM.JJJJ',
        'Wann?',
      ]);
    });
  });
}
