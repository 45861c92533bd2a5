import { describe, expect, it } from 'vitest';
import { usePerson } from './person.js';

const person = usePerson();

describe.each(['input', 'textarea'])('in an %s', (tag) => {
  const html = `<${tag} id="field" aria-label="Field" style="font:20px monospace;width:400px;padding:0;border:0"></${tag}><button id="other">Other</button>`;

  /** Opens a focused field. `options` runs in the page, where `refusals` collects the DOM events. */
  async function opens(options) {
    await person.opens(undefined, html);
    await person.run(`mount((${options})(fw))`);
    await person.run(() => {
      window.refusals = [];
      document.addEventListener('fieldwright:refused', ({ detail }) => window.refusals.push(detail));
    });
    await person.focuses();
  }
  const refusedSources = () => person.run(() => window.refusals.map(({ change }) => change.source));
  const sees = (expected) => expect.poll(() => person.sees()).toBe(expected);

  /** The point just before a character. A monospace character is 0.6 of the font's size wide. */
  async function pointAt(offset) {
    const { x, y } = await person.page.locator('#field').boundingBox();
    return [x + offset * 12 + 1, y + 10];
  }

  const ARRIVALS = [
    ['type', () => person.types('x')],
    ['paste', () => person.pastes('x')],
    ['drop', () => person.drops('x', 300)],
    ['compose', () => person.composes('x')],
    ['fill', () => person.autofills('12x')],
  ];

  it.each(ARRIVALS)('refuses text by %s', async (source, arrive) => {
    await opens((fw) => ({ value: '12', filters: [fw.allowCharacters(/\d/)] }));
    await arrive();
    expect([await person.sees(), await refusedSources()]).toEqual(['12|', [source]]);
    expect((await person.snapshot()).state).toBe('idle');
  });

  it.each(ARRIVALS)('rewrites text by %s', async (_, arrive) => {
    await opens((fw) => ({ value: '12', filters: [fw.upperCase()] }));
    await arrive();
    expect([await person.text(), (await person.snapshot()).text]).toEqual(['12X', '12X']);
  });

  it.each([
    ['Backspace', [4], 'ab c|d ef', 'delete'],
    ['Delete', [4], 'ab c|d ef', 'delete'],
    ['Control+Backspace', [5], 'ab cd| ef', 'delete'],
    ['Control+Delete', [3], 'ab |cd ef', 'delete'],
    ['Control+Shift+Backspace', [5], 'ab cd| ef', 'delete'],
    ['ControlOrMeta+x', [3, 5], 'ab [cd] ef', 'cut'],
  ])('refuses a deletion by %s', async (key, range, expected, source) => {
    await opens((fw) => ({ value: 'ab cd ef', filters: [fw.matching(/.*cd.*/)] }));
    await person.selects(...range);
    await person.presses(key);
    expect([await person.sees(), await refusedSources()]).toEqual([expected, [source]]);
  });

  it('flags a refusal for a moment, with its reason', async () => {
    await opens((fw) => ({ filters: [fw.maxLength(2)] }));
    await person.run(() =>
      document.addEventListener(
        'fieldwright:refused',
        ({ target }) => (window.flag = target.dataset.refused),
      ),
    );
    await person.types('abc');
    expect(await person.run(() => [window.flag, window.refusals[0].message])).toEqual([
      'filter',
      'Use at most 2 characters.',
    ]);
    await expect.poll(() => person.attribute('data-refused'), { timeout: 5000 }).toBe(null);
  });

  it('says that it cut a paste short, and undoes it in one step', async () => {
    await opens((fw) => ({ value: 'ab', filters: [fw.maxLength(4, { overflow: 'truncate' })] }));
    await person.presses('ArrowLeft');
    await person.pastes('12345');
    expect([await person.sees(), await refusedSources()]).toEqual(['a12|b', ['paste']]);
    await person.presses('ControlOrMeta+z');
    await sees('a|b');
  });

  it('survives a filter that throws', async () => {
    await opens(() => ({
      filters: [(change) => (change.insert === '!' ? JSON.parse('!') : change)],
      onError: (error) => (window.reported = error.name),
    }));
    await person.types('a!b');
    expect([await person.sees(), await person.run(() => window.reported)]).toEqual(['ab|', 'SyntaxError']);
  });

  describe('a caret filter', () => {
    const bounded = (fw) => ({ value: 'abcdefghij', navigation: fw.caretBetween(2, -2) });
    const tokens = (fw) => ({ value: 'ab{token}cd', navigation: fw.caretSkips(/\{\w+\}/) });

    it.each([
      [['Home'], 'ab|cdefghij'],
      [['Home', 'ArrowLeft'], 'ab|cdefghij'],
      [['Home', 'End'], 'abcdefgh|ij'],
      [['ControlOrMeta+a'], 'ab[cdefgh]ij'],
    ])('confines %j', async (keys, expected) => {
      await opens(bounded);
      await person.presses(...keys);
      await sees(expected);
    });

    it('follows the direction of the arrows', async () => {
      await opens(tokens);
      await person.selects(2);
      await person.presses('ArrowRight');
      await sees('ab{token}|cd');
      await person.presses('ArrowLeft');
      await sees('ab|{token}cd');
    });

    it('keeps a backward selection backward', async () => {
      await opens(tokens);
      await person.selects(10);
      await person.presses('Shift+ArrowLeft', 'Shift+ArrowLeft', 'Shift+ArrowLeft');
      await sees('a[b{token}c]d');
      await expect.poll(async () => (await person.snapshot()).selection).toEqual({ anchor: 10, head: 1 });
    });

    it('takes a click to the nearer side', async () => {
      await opens(tokens);
      await person.page.mouse.click(...(await pointAt(3)));
      await sees('ab|{token}cd');
    });

    it.each([
      [5, 10, 'abcde[fgh]ij', 8],
      [5, 0, 'ab[cde]fghij', 2],
    ])('confines a drag from %i to %i', async (from, to, expected, head) => {
      await opens(bounded);
      await person.page.mouse.move(...(await pointAt(from)));
      await person.page.mouse.down();
      await person.page.mouse.move(...(await pointAt(to)), { steps: 5 });
      await person.page.mouse.up();
      await sees(expected);
      expect((await person.snapshot()).selection).toEqual({ anchor: from, head });
    });
  });

  if (tag === 'textarea')
    it('applies a rule to each line', async () => {
      await opens((fw) => ({ filters: [fw.eachLine(fw.couldBecome(fw.ipv4()))] }));
      await person.types('10.0.0.2569\n1.1');
      await person.presses('Home', 'Backspace');
      await sees('10.0.0.25\n|1.1');
    });
});
