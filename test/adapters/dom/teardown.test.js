// @vitest-environment node
import { createField, number } from 'fieldwright';
import { attach, checkFields } from 'fieldwright/dom';
import 'happy-dom'; // It keeps the timers that it finds as it loads, and needs real ones to close.
import { afterEach, describe, expect, it, vi } from 'vitest';
import { builtinEnvironments } from 'vitest/runtime';

// After a file's last test, Vitest closes the window and deletes its globals, while a field may still have timers and
// observers. An error from one of those fails the application's run, though only if the worker lives long enough.

afterEach(() => (vi.useRealTimers(), vi.restoreAllMocks()));

const PAGE =
  '<main><form><label>Amount <input name="amount"></label><p></p><button>Save</button></form></main>';
const find = (selector) => document.querySelector(selector);

const OPTIONS = {
  'a note': () => [{}, {}],
  'a message element': () => [{ keepTyped: true }, { message: find('p') }],
  keepFocus: () => [{ policy: 'COMMIT' }, { keepFocus: true }],
  'a save that never ends': () => [{ onCommit: () => new Promise(() => {}) }, {}],
};

const LAST_STEPS = {
  typing: () => {},
  leaving: () => find('input').blur(),
  'a click on Save': () => find('button').click(),
  checkFields: () => void checkFields(find('form')),
  'removing the input': () => find('label').remove(),
  'clearing the page': () => document.body.replaceChildren(),
  detaching: (detach) => detach(),
};

// happy-dom lets a task pass as it closes, and jsdom may not.
describe.each([
  ['jsdom', [false, true]],
  ['happy-dom', [true]],
])('once %s has been torn down', (name, waitings) => {
  async function errorsAfter(optionsFor, keys, lastStep, waits) {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const errors = [];
    vi.spyOn(console, 'error').mockImplementation((error) => errors.push(error.stack ?? error));
    const { teardown } = await builtinEnvironments[name].setup(globalThis, {});
    document.body.innerHTML = PAGE;
    find('form').addEventListener('submit', (event) => event.preventDefault());
    const [options, attachOptions] = optionsFor();
    const field = createField({ format: number({ locale: 'en-US' }), max: 5000, required: true, ...options });
    const detach = attach(find('input'), field, attachOptions);
    find('input').focus();
    for (const key of keys) field.insert(key);
    lastStep(detach);
    if (waits) await vi.advanceTimersByTimeAsync(0);
    await teardown(globalThis);
    await vi.runAllTimersAsync().catch((error) => errors.push(error.stack));
    // Each of these windows is `globalThis`, and the next gets its listeners only once the last field has gone.
    field.dispose();
    await vi.runAllTimersAsync();
    return errors;
  }

  it.each(Object.keys(LAST_STEPS))('a field is quiet after %s', async (step) => {
    const failures = [];
    for (const [kind, optionsFor] of Object.entries(OPTIONS))
      for (const keys of ['', '12', '5k', '9000'])
        for (const waits of waitings)
          for (const error of await errorsAfter(optionsFor, keys, LAST_STEPS[step], waits))
            failures.push(`${kind}, "${keys}": ${error}`);
    expect(failures).toEqual([]);
  });
});
