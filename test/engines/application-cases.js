/* global $, attach, checkFields, createField, de, detach, field, mount, number, sent, us */
import { describe, expect, it } from 'vitest';
import { formWith, inputForm } from './page.js';

const notes = () =>
  [...document.querySelectorAll('[data-fieldwright-note]')].map((note) => note.firstChild.data);
const LABELLED = formWith(
  '<div id="tab"><label>Amount: <input id="field" name="n"></label></div><input id="next">',
);
const bounded = () => mount({ value: 100, max: 5000 });
const DISCARDED = 'Amount: Your entry “9,000” was discarded. Enter 5,000 or less.';

/** How the promise holds where there is no mounted input, or no submit button. */
export function applicationCases(page) {
  const focused = () => page.run(() => document.activeElement.id);
  const autosaves = () =>
    page.run(() => new Promise((done) => setTimeout(() => done($('form').requestSubmit()), 20)));
  const expectNotes = (expected) => expect.poll(() => page.run(notes)).toEqual(expected);

  describe('an autosave', () => {
    it('sends a valid draft, and leaves its text, caret and run alone', async () => {
      await page.shows(inputForm(), () =>
        mount({ format: number({ locale: 'en-US', style: 'currency', currency: 'USD' }) }),
      );
      await page.retypes('12');
      await autosaves();
      expect([await page.sent(), await page.text()]).toEqual([['n=12'], '$12']);
      await page.types('5q');
      await page.presses('Backspace', '0', 'Enter');
      expect(await page.sent()).toEqual(['n=12', 'n=1250']);
    });

    it('is stopped by an entry in doubt, which the next key may still make sense of', async () => {
      await page.shows(inputForm(), () =>
        mount({ format: number({ locale: 'en-US', maximumFractionDigits: 2 }) }),
      );
      await page.retypes('1.000.00');
      await autosaves();
      expect([await page.sent(), await page.value()]).toEqual([[], null]);
      await page.presses('0', 'Enter');
      expect(await page.sent()).toEqual(['n=1000000']);
    });

    it.each([
      ['as the field is left', () => $('#field').addEventListener('blur', () => $('form').requestSubmit())],
      [
        'on a timer that clicks the button',
        () => (window.timer = setInterval(() => field.getSnapshot().text === '5' && $('#send').click(), 10)),
      ],
    ])('%s does not use up the stop', async (_, start) => {
      await page.shows(inputForm(), () => mount({}));
      await page.retypes('x5k');
      await page.run(start);
      await page.sent();
      await page.run(() => clearInterval(window.timer));
      await page.clicks('#send');
      expect([await page.sent(), await focused()]).toEqual([[], 'field']);
      await page.clicks('#send');
      expect((await page.sent()).at(-1)).toBe('n=5');
    });

    it('at a commit does not let the same Enter through', async () => {
      await page.shows(
        inputForm(),
        () => (mount({}), $('#field').addEventListener('change', () => $('form').requestSubmit())),
      );
      await page.retypes('5k');
      await page.presses('Enter');
      expect(await page.sent()).toEqual([]);
      await page.presses('Enter');
      expect(await page.sent()).toEqual(['n=5']);
    });
  });

  it('stops once for a button that submits after a wait', async () => {
    await page.shows(`${inputForm()}<button id="late">Late</button>`, () => {
      mount({});
      $('#late').onclick = () => setTimeout(() => ($('form').requestSubmit(), sent.push('tried')), 5);
    });
    await page.retypes('5k');
    await page.clicks('#late');
    await expect.poll(page.sent).toEqual(['tried']);
    await page.clicks('#late');
    await expect.poll(page.sent).toEqual(['tried', 'n=5', 'tried']);
  });

  describe('a button', () => {
    const listens = (selector) =>
      page.run(
        (found) => $(found).addEventListener('click', () => sent.push(`click ${field.getSnapshot().value}`)),
        selector,
      );

    it('that submits is checked before the page hears its click', async () => {
      await page.shows(inputForm(), bounded);
      await listens('#send');
      await page.retypes('9000');
      await page.clicks('#send');
      expect([await page.sent(), await focused()]).toEqual([[], 'field']);
      await page.clicks('#send');
      expect(await page.sent()).toEqual(['click 100', 'n=100']);
    });

    const OK = '<button id="ok" type="button" data-fieldwright-submit><b>OK</b></button>';
    const INPUT = '<input id="field">';
    it.each([
      ['its form', `<form>${INPUT}${OK}</form>`, false],
      ['its dialog', `<div role="dialog"><form>${INPUT}</form>${OK}</div>`, false],
      ['the page', `<form>${INPUT}</form>${OK}`, false],
      ['no other form', `<form>${INPUT}</form><form>${OK}</form>`, true],
      ['nothing outside its dialog', `${INPUT}<dialog open style="position: static">${OK}</dialog>`, true],
    ])('with data-fieldwright-submit checks %s', async (_, html, passes) => {
      await page.shows(html, bounded);
      await listens('#ok');
      await page.retypes('9000');
      await page.clicks('#ok');
      expect(await page.sent()).toEqual(passes ? ['click 100'] : []);
    });

    it('with data-fieldwright-submit waits for a save', async () => {
      await page.shows(INPUT + OK, () =>
        mount({ onCommit: () => new Promise((done) => (window.finish = done)) }),
      );
      await listens('#ok');
      await page.retypes('7');
      await page.clicks('#ok');
      await page.clicks('#ok');
      expect(await page.sent()).toEqual([]);
      await page.run(() => window.finish());
      await expect.poll(page.sent).toEqual(['click 7']);
    });
  });

  describe('checkFields', () => {
    const STEP = '<div id="step"><input id="field"></div><div id="empty"></div><button id="go">Next</button>';
    async function asks(selector) {
      await page.run(
        (found) => void ($('#go').onclick = async () => sent.push(await checkFields($(found)))),
        selector,
      );
      await page.clicks('#go');
      return (await page.sent()).at(-1);
    }

    it('says no while a draft is invalid, and takes the person there', async () => {
      await page.shows(STEP, () => mount({ max: 5000, policy: 'COMMIT' }, { notes: false }));
      await page.retypes('9000');
      expect([await asks('#empty'), await asks('#step'), await asks('#step'), await focused()]).toEqual([
        true,
        false,
        false,
        'field',
      ]);
      await page.retypes('900');
      expect([await asks('#step'), await page.value()]).toEqual([true, 900]);
    });

    it('says no once for an input that has gone', async () => {
      await page.shows(STEP, bounded);
      await page.retypes('9000');
      await page.run(() => $('#field').remove());
      expect([await asks('#empty'), await asks('#step'), await asks('#step')]).toEqual([true, false, true]);
    });

    it('rejects what is no element', async () =>
      expect(await page.run(() => checkFields(null).catch(String))).toContain('needs an element'));
  });

  describe('an input that goes', () => {
    const WAYS = {
      removed: () => $('#tab').remove(),
      detached: () => (detach(), $('#tab').remove()),
    };

    describe.each(Object.entries(WAYS))('%s', (_, goes) => {
      it.each(['COMMIT', 'COMMIT_OR_REVERT', 'PERSIST', 'REVERT'])(
        'under %s leaves a named note, and stops its form once',
        async (policy) => {
          await page.shows(
            LABELLED,
            (given) =>
              mount({ value: 100, max: 5000, policy: given, onNotice: ({ text }) => sent.push(text) }),
            policy,
          );
          await page.retypes('9000');
          await page.run(goes);
          await expectNotes([DISCARDED]);
          await page.clicks('#send');
          expect([await page.sent(), await page.value()]).toEqual([['9,000'], 100]);
          await page.clicks('#send');
          expect([await page.sent(), await page.run(notes)]).toEqual([['9,000', ''], []]);
        },
      );
    });

    it.each([
      ['9000', ['9,000'], 100],
      ['900', [], 900],
    ])(
      'reports %s only as its leaving decides, whatever the field hears first',
      async (keys, told, value) => {
        await page.shows(LABELLED, () =>
          mount({ value: 100, max: 5000, onNotice: ({ text }) => sent.push(text) }),
        );
        await page.retypes(keys);
        await page.run(() => {
          $('#tab').remove();
          field.configure({ required: true });
        });
        expect([await page.sent(), await page.value()]).toEqual([told, value]);
      },
    );

    it.each([
      ["the form's reset", () => page.run(() => $('form').reset())],
      ["the field's reset", () => page.run(() => field.reset())],
      ['dispose', () => page.run(() => field.dispose())],
      ['its button', () => page.clicks('[data-fieldwright-note] button')],
    ])('has its notice withdrawn by %s', async (_, withdraws) => {
      await page.shows(LABELLED, bounded);
      await page.retypes('9000');
      await page.run(WAYS.detached);
      await expectNotes([DISCARDED]);
      await withdraws();
      await page.clicks('#send');
      expect([await page.sent(), await page.run(notes)]).toEqual([[''], []]);
    });

    it('tells of a save that fails afterwards', async () => {
      await page.shows(LABELLED, () =>
        mount({ onCommit: () => new Promise((_, fail) => (window.fail = fail)) }),
      );
      await page.retypes('7');
      await page.run(WAYS.detached);
      await page.run(() => window.fail(new Error('No room.')));
      await expectNotes([expect.stringMatching(/^Amount: Your entry “7” was discarded/)]);
    });

    it('gives its note back to a new input', async () => {
      await page.shows(LABELLED, bounded);
      await page.retypes('5k');
      await page.run(WAYS.detached);
      await expectNotes([expect.stringMatching(/^Amount: /)]);
      await page.run(() => void (window.detach = attach($('#next'), field)));
      await expectNotes([expect.stringMatching(/^Your entry “5k”/)]);
    });

    it('by being hidden has a named note until it is back', async () => {
      await page.shows(LABELLED, () =>
        mount({ value: 100, max: 5000 }, { message: $('#tab').appendChild(document.createElement('p')) }),
      );
      await page.retypes('9000');
      await page.presses('Tab');
      await page.run(() => void ($('#tab').hidden = true));
      await expectNotes([DISCARDED]);
      await page.run(() => void ($('#tab').hidden = false));
      await expectNotes([]);
    });
  });

  describe('notes', () => {
    const column = (width) =>
      ['a', 'b', 'c'].map((id) => `<input id="${id}" style="display: block; width: ${width}">`).join('');
    const overlaps = () => {
      const boxes = [document.activeElement, ...document.querySelectorAll('[data-fieldwright-note]')].map(
        (each) => each.getBoundingClientRect(),
      );
      const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      return [boxes.length, boxes.some((a, at) => boxes.slice(at + 1).some((b) => meet(a, b)))];
    };

    it.each(['10em', '95vw'])(
      'beside inputs of %s show one at a time, and do not cover the one with focus',
      async (width) => {
        await page.shows(column(width), () => {
          const fields = ['#a', '#b', '#c'].map(() => createField({ format: us() }));
          fields.forEach((each, at) => attach(document.querySelectorAll('input')[at], each));
          window.field = { dispose: () => fields.forEach((each) => each.dispose()) };
        });
        await page.retypes('5k', '#a');
        await page.retypes('6k', '#b');
        await page.presses('Tab');
        await expect.poll(() => page.run(overlaps)).toEqual([2, false]);
        await page.clicks('#a');
        await expectNotes([expect.stringContaining('“5k”')]);
      },
    );

    it('do not repeat what the page shows', async () => {
      await page.shows(`${inputForm()}<p id="own"></p>`, bounded);
      await page.run(() => {
        const own = $('#own');
        $('#field').onblur = () =>
          setTimeout(() => (own.textContent = `Error: ${field.getSnapshot().message}`));
      });
      await page.retypes('5k');
      await page.presses('Tab');
      await expect.poll(() => page.run(() => $('#own').textContent)).toContain('5k');
      await expectNotes([]);
      await page.run(() => void ($('#own').hidden = true));
      await page.presses('Shift+Tab');
      await expectNotes([expect.stringContaining('5k')]);
    });

    it('take their look from custom properties', async () => {
      await page.shows(
        `<style>:root { --fieldwright-note-background: rgb(1, 2, 3) }</style>${inputForm()}`,
        bounded,
      );
      await page.retypes('5k');
      await page.presses('Tab');
      expect(await page.run(() => getComputedStyle($('[data-fieldwright-note]')).backgroundColor)).toBe(
        'rgb(1, 2, 3)',
      );
    });
  });

  it.each([
    [
      'a message element',
      '<input id="field"><p id="said" style="margin: 0; line-height: 4"></p>',
      () => mount({ max: 5 }, { message: $('#said') }),
    ],
    ['the element', '<fieldwright-input id="field" format="number" max="5"></fieldwright-input>', () => {}],
  ])('does not move a button from under a click with %s', async (_, html, setUp) => {
    await page.shows(`${html}<button id="beside">Go</button>`, setUp);
    await page.run(() => void ($('#beside').onclick = () => sent.push('click')));
    await page.retypes('x3k');
    await page.presses('Backspace');
    await page.clicks('#beside');
    expect(await page.sent()).toEqual(['click']);
  });

  describe('an input that is morphed', () => {
    const morphs = (value) => {
      for (const { name } of [...$('#field').attributes])
        if (!/^(id|name)$/.test(name)) $('#field').removeAttribute(name);
      $('#field').setAttribute('value', value);
      $('#field').value = value;
    };

    it('shows the plain value formatted, and has its attributes back', async () => {
      await page.shows(inputForm('value="2"'), () => mount({ format: de() }));
      await page.run(morphs, '1.125');
      expect([await page.text(), await page.value()]).toEqual(['1,125', 1.125]);
      expect(await page.run(() => $('#field').inputMode)).toBe('decimal');
    });

    it('does not pass its plain text off as typed, when the markup has a marker', async () => {
      await page.shows(inputForm('value="1.125"'), () => mount({ format: de() }));
      await page.run(() => $('#field').setAttribute('dirname', 'fieldwright-typed?name=n&value=1.125'));
      await page.clicks('#send');
      expect(await page.sent()).toEqual(['n=1.125']);
    });

    it('keeps a draft that is being typed', async () => {
      await page.shows(inputForm('value="2"'), () => mount({ format: de() }));
      await page.retypes('12');
      await page.run(morphs, '2');
      await page.presses('5', 'Enter');
      expect(await page.sent()).toEqual(['n=125']);
    });
  });
}
