import { phone } from 'fieldwright/phone';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { sampleOf } from '../../scripts/manual.js';
import { fuzzing, seed } from '../fuzzing.js';
import { seeded } from '../seeded.js';
import { usePerson } from './person.js';
import { serveSamples } from './stacks/harness.js';

// The samples of the page for people who come from another library, and the country menu.

const person = usePerson('');

const samples = {
  name: 'samples',
  setup(bundler) {
    bundler.onResolve({ filter: /\.md@\d$/ }, ({ path }) => ({ path, namespace: 'sample' }));
    bundler.onLoad({ filter: /./, namespace: 'sample' }, ({ path }) => {
      const [page, index] = path.split('@');
      return { contents: sampleOf(`docs/${page}`, 'ts', index), loader: 'ts' };
    });
  },
};
const NAMES = ['IMask', 'Maskito', 'Inputmask', 'Cleave'];
const SCRIPT = `
  import { createRoot } from 'react-dom/client';
  import { Price } from 'docs/migrating.md';
  ${NAMES.map((name, index) => `import { mount as ${name} } from 'migrating.md@${index}';`).join('\n')}

  const input = document.querySelector('input');
  window.samples = {
    ${NAMES.map((name) => `${name}: () => ${name}(input, document.querySelector('p')),`).join('\n')}
    'react-number-format': () =>
      createRoot(document.forms[0]).render(<Price value={null} onChange={(value) => (window.given = value)} />),
    menu: () => import('identifiers.md@3'),
  };
  addEventListener('submit', (event) => (event.preventDefault(), (window.given = new FormData(event.target).get('n') ?? window.given)));`;

let server;
beforeAll(async () => void (server = await serveSamples(SCRIPT, { plugins: [samples] })));
afterAll(() => server?.close());

async function opens(name) {
  await person.page.goto(
    server.urlFor(
      '<form><select aria-label="Country"></select><input name="n"><p></p><button>Save</button></form>',
    ),
  );
  await person.run(async (sample) => void (await window.samples[sample]()), name);
  await person.focuses('input[data-state]');
}
const text = () => person.page.inputValue('input[data-state]');
const given = () => person.run(() => window.given);

it.each([
  ['react-number-format', '1234.5', '$1 234.5', 1234.5],
  ['IMask', '12345678000195', '12.345.678/0001-95', '12345678000195'],
  ['Maskito', '9.3.27-12.3.27', '9.3.27 – 12.3.27', '2027-03-09/2027-03-12'],
  ['Inputmask', 'ab12345', 'AB-12345', 'AB12345'],
  ['Cleave', '19.99', '$19.99', '1999'],
])('the sample for %s takes %s', async (name, keys, shown, value) => {
  await opens(name);
  await person.types(keys);
  expect(await text()).toBe(shown);
  await person.presses('Enter');
  expect(await given()).toBe(value);
});

it.each(['react-number-format', ...NAMES])(
  'the sample for %s shows a stray key, and its error',
  async (name) => {
    await opens(name);
    await person.types('12§\n');
    expect([await text(), await person.page.innerText('form'), await given()]).toEqual([
      expect.stringMatching(/12.?§$/),
      expect.stringMatching(/stray character|Finish the entry/),
      undefined,
    ]);
  },
);

describe('the country menu', () => {
  const chosen = () => person.page.locator('option:checked').textContent();

  it('gives its country to the digits, by keyboard', async () => {
    await opens('menu');
    await person.presses('Shift+Tab', 'ArrowDown', 'ArrowDown', 'Tab');
    await person.types('07400123456\n');
    expect([await chosen(), await given()]).toEqual(['United Kingdom', '+447400123456']);
  });

  it('follows a number with its own code, and refuses one of another country', async () => {
    await opens('menu');
    await person.types('+33612345678\n');
    expect(await given()).toBe(undefined);
    await person.presses('ControlOrMeta+a');
    await person.types('+4930901820\n');
    expect([await chosen(), await text(), await given()]).toEqual(['Germany', '030 901820', '+4930901820']);
  });

  it.each([
    ['2079460958', 'GB', '+442079460958'],
    ['2025550123', 'DE', '+492025550123'],
  ])('reads %s again when %s is chosen after it', async (keys, country, value) => {
    await opens('menu');
    await person.types(keys);
    await person.clicks('select');
    await person.page.selectOption('select', country);
    await person.presses('Escape');
    await person.clicks('button');
    expect(await given()).toBe(value);
  });

  it('goes on with half a number after another country has been tried', async () => {
    await opens('menu');
    await person.page.selectOption('select', 'GB');
    await person.types('07400 123');
    await person.presses('Tab');
    for (const country of ['DE', 'GB']) await person.page.selectOption('select', country);
    await person.clicks('input');
    await person.presses('End');
    await person.types('456\n');
    expect(await given()).toBe('+447400123456');
  });

  it('keeps every digit, and sends the number on show, under random keys and choices', async () => {
    const pick = seeded(seed);
    const NUMBERS = [
      '2025550123',
      '07400123456',
      '030 901820',
      '12025550123',
      '2079460958',
      '5062345678',
      '+447400123456',
      '49 170 1234567',
    ];
    const digitsOf = (written) => written.replace(/\D/g, '').replace(/^[01]/, '');
    for (let round = 0; round < fuzzing(10).numRuns; round++) {
      await opens('menu');
      const keys = NUMBERS[pick(NUMBERS.length)];
      const cut = pick(2) ? keys.length : 3 + pick(keys.length - 3);
      const steps = [keys.slice(0, cut)];
      await person.types(steps[0]);
      await person.presses('Tab');
      const entered = await text();
      await person.focuses('select');
      for (let count = 1 + pick(4); count--;) {
        await person.presses(steps[steps.push(pick(3) ? 'ArrowDown' : 'ArrowUp') - 1]);
        const seen = await text();
        expect(digitsOf(seen), `${steps} shows ${seen}`).toContain(
          digitsOf(entered.replace(/^\+?4[49]/, '')),
        );
      }
      await person.clicks('input');
      await person.presses('End');
      await person.types(keys.slice(cut));
      const [seen, country] = [await text(), await person.page.inputValue('select')];
      await person.presses('Enter');
      const message = await person.page.textContent('p');
      expect(await given(), `${steps} shows ${seen} under ${country}`).toBe(
        message ? undefined : phone({ country }).parse(seen).value,
      );
    }
  });

  it('does not send unsaid a number that the first country had no room for', async () => {
    await opens('menu');
    await person.types('030901820123\t');
    await person.page.selectOption('select', 'DE');
    await person.clicks('button');
    expect([undefined, '+4930901820123']).toContain(await given());
  });
});
