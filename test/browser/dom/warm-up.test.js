import { expect, it } from 'vitest';
import { DEFAULT_SCRIPT } from '../serve.js';
import { usePerson } from '../person.js';

// The page holds its idle callbacks back, so that a test can look just before and just after them.
const person = usePerson(`${DEFAULT_SCRIPT}
  window.idle = [];
  window.requestIdleCallback = (callback) => idle.push(callback);
  window.seen = [];
  window.spy = (name, act = () => {}) => (...given) => (seen.push(name), act(...given));
  const number = core.number({ locale: 'en-US' });
  window.FORMATS = {
    number,
    date: core.date({ locale: 'en-US' }),
    letters: core.mask('UUU'),
    chosen: core.mask(spy('chooser', () => '###')),
    own: { format: spy('format', String), parse: spy('parse', core.readable) },
    copied: { ...number, shape: spy('shape', number.shape) },
  };
`);

const cases = ['number', 'date', 'letters', 'chosen', 'own', 'copied'].flatMap((name) => [
  [name, true],
  [name, false],
]);

it.each(cases)('has no effect that a page can see: %s, keepTyped %s', async (name, keepTyped) => {
  await person.opens(undefined);
  await person.focuses('#other');
  const after = await person.run(
    async ([name, keepTyped]) => {
      const { seen, spy, fw } = window;
      const callbacks = [
        'inspect',
        'validate',
        'warn',
        'onCommit',
        'onNotice',
        'onError',
        'onLiveValueChange',
      ];
      const field = fw.createField({
        format: window.FORMATS[name],
        keepTyped,
        filters: [spy('filter', (change) => change)],
        ...Object.fromEntries(callbacks.map((key) => [key, spy(key)])),
      });
      fw.attach(document.querySelector('#field'), field);
      const before = field.getSnapshot();
      const types = Object.keys(window).flatMap((key) => /^on(?!device)(.*)/.exec(key)?.[1] ?? []);
      for (const type of [...types, 'fieldwright:refused']) addEventListener(type, spy(type), true);
      for (const key of ['log', 'warn', 'error']) console[key] = spy(key);
      const everything = { subtree: true, childList: true, attributes: true, characterData: true };
      new MutationObserver(spy('mutation')).observe(document, everything);
      const made = document.implementation.createHTMLDocument();
      document.implementation.createHTMLDocument = () => made;

      seen.length = 0;
      for (const callback of window.idle) callback();
      await new Promise((resolve) => setTimeout(resolve, 250));
      return {
        seen,
        isSame: field.getSnapshot() === before,
        focus: document.activeElement.id,
        rehearsed: made.querySelector('input').value,
      };
    },
    [name, keepTyped],
  );
  const rehearsed = name === 'letters' && !keepTyped ? '' : '1';
  expect(after).toEqual({ seen: [], isSame: true, focus: 'other', rehearsed });
});

it('happens once for each kind of format, however many fields there are', async () => {
  await person.opens(() => {
    const { fw } = window;
    const formats = ['USD', 'EUR'].map((currency) => fw.number({ style: 'currency', currency }));
    for (const format of [...formats, fw.date(), fw.date()])
      fw.attach(document.body.appendChild(document.createElement('input')), fw.createField({ format }));
  });
  expect(await person.run(() => window.idle.length)).toBe(2);
});
