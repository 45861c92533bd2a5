import { describe, expect, it } from 'vitest';
import { usePerson } from './person.js';

const person = usePerson();
const sees = (expected) => expect.poll(() => person.sees()).toBe(expected);

async function opens(tag, options) {
  const style = 'font:20px monospace;width:400px;padding:0;border:0';
  await person.opens(
    undefined,
    `<${tag} id="field" aria-label="Field" style="${style}"></${tag}><button id="other">Other</button>`,
  );
  await person.run(`mount((${options})(fw))`);
  await person.focuses();
}

/** The point just before a character of the first line. A monospace character is 0.6 of the font's size wide. */
async function pointAt(offset) {
  const { x, y } = await person.page.locator('#field').boundingBox();
  return [x + offset * 12 + 1, y + 10];
}

async function drags(from, to) {
  await person.page.mouse.move(...(await pointAt(from)));
  await person.page.mouse.down();
  await person.page.mouse.move(...(await pointAt(to)), { steps: 8 });
  await person.page.mouse.up();
}

describe.each(['input', 'textarea'])('in an %s', (tag) => {
  const prompt = (fw) => ({ value: 'cmd:ab', protect: fw.protectEnds({ prefix: 'cmd:' }) });
  const fruit = (fw) => ({ value: 'apple(12) pear(34)', protect: fw.protectTemplate('apple({}) pear({})') });

  it.each([
    [['Home', 'x'], 'cmd:x|ab'],
    [['Home', 'Backspace', 'ArrowLeft'], 'cmd:|ab'],
    [['Control+Backspace', 'Control+Backspace'], 'cmd:|'],
    [['Control+Shift+Backspace'], 'cmd:|'],
    [['ControlOrMeta+a'], 'cmd:[ab]'],
    [['ControlOrMeta+a', 'ControlOrMeta+x', 'ControlOrMeta+v', 'ControlOrMeta+v'], 'cmd:abab|'],
    [['Shift+Home', 'x', 'ControlOrMeta+z', 'ControlOrMeta+z'], 'cmd:[ab]'],
    [['Backspace', 'Backspace', 'Escape'], 'cmd:ab|'],
  ])('keeps a prefix through %j', async (keys, expected) => {
    await opens(tag, prompt);
    await person.presses(...keys);
    await sees(expected);
  });

  it('puts the caret before a suffix on focus, and keeps the suffix', async () => {
    await opens(tag, (fw) => ({ protect: fw.protectEnds({ suffix: ' kg' }) }));
    await sees('| kg');
    await person.types('5');
    await person.presses('End', 'Delete', 'Control+Delete', '0');
    await sees('50| kg');
  });

  it.each([
    ['a key', () => person.types('x'), 'apple(1x|) pear(4)'],
    ['a paste', () => person.pastes('xy'), 'apple(1xy|) pear(4)'],
    ['a composition', () => person.composes('日本'), 'apple(1日本|) pear(4)'],
    ['a cut', () => person.presses('ControlOrMeta+x'), 'apple(1|) pear(4)'],
    ['Backspace', () => person.presses('Backspace'), 'apple(1|) pear(4)'],
    ['Delete', () => person.presses('Delete'), 'apple(1|) pear(4)'],
  ])('changes only the unprotected parts of a selection for %s', async (_, edit, expected) => {
    await opens(tag, fruit);
    await person.selects(7, 16);
    await edit();
    await sees(expected);
    await person.presses('ControlOrMeta+z');
    await sees('apple(1[2) pear(3]4)');
  });

  it('takes a drop in a blank, and sends one on protected text where a click would go', async () => {
    await opens(tag, fruit);
    await person.drops('x', 7 * 12);
    await person.drops('y', 2 * 12);
    expect(await person.text()).toBe('apple(y1x2) pear(34)');
  });

  it('moves dragged text between blanks, and never into protected text', async () => {
    await opens(tag, fruit);
    await person.selects(6, 8);
    await drags(7, 2);
    expect(await person.text()).toBe('apple(12) pear(34)');
    await person.selects(6, 8);
    await drags(7, 16);
    await expect.poll(() => person.text()).toBe('apple() pear(3124)');
  });

  it('puts autofill after a prefix, and refuses what does not fit a template', async () => {
    await opens(tag, prompt);
    await person.leaves();
    await person.autofills('ls');
    expect([await person.text(), (await person.snapshot()).value]).toEqual(['cmd:ls', 'cmd:ls']);
    await opens(tag, fruit);
    await person.autofills('banana');
    expect(await person.text()).toBe('apple(12) pear(34)');
  });

  it('sends the arrows from blank to blank, with or without Shift', async () => {
    await opens(tag, fruit);
    await person.selects(8);
    await person.presses('ArrowRight');
    await sees('apple(12) pear(|34)');
    await person.presses('Shift+ArrowLeft', 'Shift+ArrowLeft');
    await sees('apple(1[2) pear(]34)');
    await expect.poll(async () => (await person.snapshot()).selection).toEqual({ anchor: 15, head: 7 });
  });

  it('keeps clicks and drags out of protected text', async () => {
    await opens(tag, fruit);
    await person.leaves();
    await person.page.mouse.click(...(await pointAt(2)));
    await sees('apple(|12) pear(34)');
    await drags(16, 1);
    await sees('apple([12) pear(3]4)');
  });
});

it('runs a console in a textarea', async () => {
  await opens('textarea', (fw) => {
    document.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter') return;
      event.preventDefault();
      const entry = fw.lockEntered(window.field, '\n');
      fw.lockEntered(window.field, `${entry.toUpperCase()}\n> `);
    });
    return { protect: fw.appendOnly({ prompt: '> ' }) };
  });
  await person.types('hi\n');
  await person.presses('Backspace', 'ControlOrMeta+z', 'Escape', 'ArrowUp', 'a', 'ControlOrMeta+Home', 'b');
  await sees('> hi\nHI\n> b|a');
  await person.presses('ControlOrMeta+a', 'Delete');
  await sees('> hi\nHI\n> |');
});

it('moves up and down between the blanks of a form', async () => {
  await opens('textarea', (fw) => ({ protect: fw.protectTemplate('To: {}\nSubject: {}') }));
  await person.presses('ArrowUp', 'a', 'ArrowDown', 'b', 'Home', 'c');
  await sees('To: a\nSubject: c|b');
});
