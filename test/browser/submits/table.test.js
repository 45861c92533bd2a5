import { describe, expect, it } from 'vitest';
import { ROUTES } from './routes.js';
import { useRoute } from './use-route.js';

// What a submit does, as one table that holds on every route.

const { person, input, act, saved, opens, enters, saves, autosaves, reads } = useRoute();

const hides = (name, isHidden = true) => act(`$('#${name}').hidden = ${isHidden}`);
const removes = (name) => act(`route.shows('${name}', false)`);
const replaces = (name, value) => act(`route.shows('${name}', true, ${value})`);
const hasFocus = (label) => input(label).evaluate((element) => element.matches(':focus'));

async function expectOneStop(values, ...sentences) {
  expect(await saves()).toEqual([]);
  for (const sentence of sentences) await expect.poll(reads).toMatch(sentence);
  expect(await saves()).toEqual([values]);
}

describe.each(ROUTES)('%s', (route) => {
  it('sends valid drafts at once', async () => {
    await opens(route, { policy: 'PERSIST' });
    await enters('A', '1');
    await enters('C', '3');
    expect(await saves()).toEqual([[1, 100, 3]]);
  });

  it('stops for an invalid draft until it is mended', async () => {
    await opens(route, { policy: 'COMMIT' });
    await enters('B', '9000');
    expect([await saves(), await saves(), await hasFocus('B')]).toEqual([[], [], true]);
    await enters('B', '900');
    expect(await saves()).toEqual([[100, 900, 100]]);
  });

  it.each([
    ['9000', 100],
    ['5k', 5],
  ])('stops a double click for %s, and lets the next click through', async (keys, value) => {
    await opens(route);
    await enters('A', keys);
    expect([await saves(2), await hasFocus('A')]).toEqual([[], true]);
    expect(await saves()).toEqual([[value, 100, 100]]);
  });

  it('stops once for three notices, and shows them all', async () => {
    await opens(route);
    for (const [label, keys] of Object.entries({ A: '5k', B: '6k', C: '9000' })) await enters(label, keys);
    await expectOneStop([5, 6, 100], /“5k”/, /“6k”/, /“9,000”/);
  });

  it('lets one stop serve an error and a notice', async () => {
    await opens(route, { policy: 'COMMIT' });
    await enters('A', '9000');
    await enters('C', '5k');
    expect(await saves()).toEqual([]);
    await expect.poll(reads).toMatch(/“5k”/);
    await enters('A', '900');
    expect(await saves()).toEqual([[900, 100, 5]]);
  });

  it('stops each autosave for a notice, and then the user once', async () => {
    await opens(route);
    await enters('B', '5k');
    expect([await autosaves(), await autosaves()]).toEqual([[], []]);
    await expectOneStop([100, 5, 100], /“5k”/);
  });

  it('lets an autosave take a valid draft, and the keys go on', async () => {
    await opens(route);
    await enters('A', '12');
    await autosaves();
    await person.types('50');
    expect(await saves()).toEqual([
      [12, 100, 100],
      [1250, 100, 100],
    ]);
  });

  if (!/checkFields|createForm|react-hook-form|handleSubmit/.test(route))
    it.each([
      ['Backspace', 25],
      ['Escape', 100],
    ])('makes a stopped autosave again after %s, if its values stand', async (key, value) => {
      await opens(route);
      await enters('A', '25q');
      expect(await autosaves()).toEqual([]);
      await person.presses(key, 'Tab');
      expect(await saved()).toEqual(value === 25 ? [[25, 100, 100]] : []);
    });

  it('stops once for a hidden input, and then discards its invalid draft', async () => {
    await opens(route, { policy: 'COMMIT' });
    await enters('B', '9000');
    await hides('b');
    await expect.poll(reads).toMatch('B: Enter 5,000 or less.');
    await expectOneStop([100, 100, 100], 'B: Your entry “9,000” was discarded.');
    await hides('b', false);
    expect(await input('B').inputValue()).toBe('100');
  });

  it('keeps the draft of a hidden input that is shown again', async () => {
    await opens(route, { policy: 'COMMIT' });
    await enters('B', '9000');
    await hides('b');
    await expect.poll(reads).toMatch('B: ');
    await hides('b', false);
    await expect.poll(reads).not.toMatch('B: ');
    expect([await saves(), await saves(), await input('B').inputValue()]).toEqual([[], [], '9,000']);
  });

  it.each(['COMMIT', 'COMMIT_OR_REVERT'])(
    'stops once for an input that has gone, under %s',
    async (policy) => {
      await opens(route, { policy });
      await enters('B', '9000');
      await removes('b');
      await expectOneStop([100, 100, 100], 'B: Your entry “9,000” was discarded.');
      if (route !== 'checkFields') expect(await reads()).not.toMatch('discarded');
    },
  );

  describe('with an input in the place of one that went', () => {
    async function replacesB(value) {
      await opens(route);
      await enters('B', '9000');
      await removes('b');
      await replaces('b', value);
    }

    it('stops once if it holds the same value', async () => {
      await replacesB();
      await expectOneStop([100, 100, 100], /^Your entry “9,000” was discarded/m);
    });

    it.each([
      ['it holds another value', () => replacesB(7), 7],
      ['it has committed', () => replacesB().then(() => enters('B', '900')), 900],
    ])('does not stop if %s', async (_, prepare, value) => {
      await prepare();
      expect(await saves()).toEqual([[100, value, 100]]);
      expect(await reads()).not.toMatch('discarded');
    });
  });

  it('does not stop for an input that went at Escape', async () => {
    await opens(route);
    await enters('A', '9000');
    await person.presses('Tab', 'Escape');
    await removes('a');
    expect(await reads()).not.toMatch('discarded');
    expect(await saves()).toEqual([[100, 100, 100]]);
  });

  it('waits for a save, says so, and sends once', async () => {
    await opens(route, { saves: true });
    await enters('A', '7');
    expect([await saves(), await input('A').getAttribute('aria-busy')]).toEqual([[], 'true']);
    await expect.poll(reads).toMatch('Still saving');
    await act('calls[0].resolve()');
    await expect.poll(saved).toEqual([[7, 100, 100]]);
    expect([await reads(), await input('A').getAttribute('aria-busy')]).toEqual([
      expect.not.stringContaining('Still saving'),
      null,
    ]);
  });

  it('stops for a save that fails, and only once', async () => {
    await opens(route, { saves: true });
    await enters('A', '7');
    await saves();
    await act('calls[0].reject(new Error("Sold out."))');
    expect([await saved(), await reads()]).toEqual([[], expect.stringContaining('Sold out.')]);
    expect(await saves()).toEqual([[100, 100, 100]]);
  });
});
