import { beforeAll } from 'vitest';
import { usePerson } from '../person.js';
import { SCRIPT } from './routes.js';

/** A person at the form of `routes.js`. */
export function useRoute() {
  const person = usePerson(SCRIPT);
  beforeAll(() => person.opens(null, ''));
  const input = (label) => person.page.getByRole('textbox', { name: label, exact: true });
  /** Runs source text in the page, and lets the promises and timers of a form library end. */
  const act = (code = '') =>
    person.run(
      `(async () => { await (${code || 0}); await new Promise((done) => setTimeout(() => setTimeout(done, 5), 5)); })()`,
    );
  const saved = () => act().then(() => person.run('saved'));
  return {
    person,
    input,
    act,
    saved,
    opens: (route, options = {}) => person.run((given) => window.mountRoute(...given), [route, options]),
    async enters(label, keys) {
      await input(label).focus();
      await person.presses('ControlOrMeta+a');
      await person.types(keys);
    },
    /** Clicks Save, and gives all that has been saved so far. */
    async saves(clickCount = 1) {
      await person.page.getByRole('button', { name: 'Save' }).click({ clickCount, force: true });
      return saved();
    },
    autosaves: () => act('new Promise((done) => setTimeout(() => done(void route.submit()), 5))').then(saved),
    /** What can be read on the page. */
    reads: () =>
      person.run(() =>
        [document.body, ...document.querySelectorAll('fieldwright-input')]
          .filter((part) => part.checkVisibility())
          .map((part) => (part.shadowRoot?.querySelector('[part=message]') ?? part).innerText)
          .join('\n'),
      ),
  };
}
