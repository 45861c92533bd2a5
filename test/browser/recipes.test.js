import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { root } from '../../scripts/entries.js';
import { usePerson } from './person.js';
import { usePlayground } from './playground-server.js';

const playground = usePlayground();
const person = usePerson();

it.each([
  ['#six-digit-code', '12a34567', '123456|'],
  ['#fruit-order', '7', 'apple(7|) pear()'],
  ['#console', 'hi\nx', '>>> hi\nHI\n>>> x|'],
  ['#allowed-hosts', '1.2.3.4x\n256', '1.2.3.4\n25|'],
  ['#weekday', 'th', 'Th|ursday'],
  ['#board-width', '1 1/2', '1 1/2| in'],
  ['#screen-size', '800x600\n', '800 × 600|'],
])('on the playground, %s takes %j over all its text', async (selector, keys, expected) => {
  if (person.page.url() !== playground.url) await person.page.goto(playground.url);
  await person.focuses(selector);
  await person.presses('ControlOrMeta+a');
  await person.types(keys);
  expect(await person.sees(selector)).toBe(expected);
});

/** Opens the playground if need be, and gives the parts of one recipe's card. */
async function recipe(name) {
  if (person.page.url() !== playground.url) await person.page.goto(playground.url);
  const part = (selector) => person.page.locator(`#recipe-${name}`).locator(selector);
  const input = `#recipe-${name} :is(input, textarea)`;
  return {
    part,
    button: (text) => part(`button:text-is("${text}")`),
    output: () => part('output').textContent(),
    sees: () => person.sees(input),
    hasFocus: () => person.page.locator(input).evaluate((element) => element === document.activeElement),
    error: () => person.attribute('data-error', input),
    async enters(keys) {
      await person.focuses(input);
      await person.presses('ControlOrMeta+a');
      await person.types(keys);
    },
  };
}

describe('the recipe for', () => {
  it('an integer takes negatives, and never makes 15 of 1.5', async () => {
    const { enters, sees, error, part } = await recipe('integer');
    await enters('-1234\n');
    expect([await sees(), await error()]).toEqual(['-1,234|', null]);
    await person.types('-');
    expect(await sees()).toBe('1,234|');
    await enters('1.5');
    await person.presses('Tab');
    expect([await sees(), await error()]).toEqual(['1.5|', 'precision']);
    expect(await part('.message').textContent()).toContain('whole number');
  });

  it('five digits does not count the group mark', async () => {
    const { enters, sees } = await recipe('digits');
    await enters('12x34567');
    expect(await sees()).toBe('12,345|');
    await person.presses('ControlOrMeta+a');
    await person.pastes('54,321');
    expect(await sees()).toBe('54,321|');
  });

  it('an OK button enables it only while the entry is valid', async () => {
    const { enters, button, output } = await recipe('ok-button');
    expect(await button('OK').isDisabled()).toBe(true);
    await enters('4');
    await button('OK').click();
    await enters('40');
    await person.presses('Tab');
    expect([await button('OK').isDisabled(), await output()]).toEqual([true, 'Saved 4. ']);
  });

  it('a verifier keeps focus, saves no old value, and can be cancelled', async () => {
    const { enters, button, output, hasFocus, sees, part } = await recipe('verifier');
    await enters('500');
    await person.presses('Shift+Tab');
    await expect.poll(hasFocus).toBe(true);
    await button('OK').click();
    await expect.poll(hasFocus).toBe(true);
    expect([await sees(), await output()]).toEqual(['500|', '']);
    await button('Cancel').click();
    expect([await part('input').inputValue(), await hasFocus()]).toEqual(['30', false]);
    await enters('41');
    await button('OK').click();
    await enters('55');
    await button('Cancel').click();
    expect([await part('input').inputValue(), await output()]).toEqual(['41', 'Saved 41. ']);
  });

  it('a menu of templates keeps what is in the blank', async () => {
    const { enters, part, sees } = await recipe('template-menu');
    await enters('3x');
    await part('select').focus();
    await person.presses('ArrowDown');
    expect(await part('input').inputValue()).toBe('banana(3)');
    await part('input').focus();
    await person.presses('End', '4');
    expect(await sees()).toBe('banana(34|)');
  });

  it('a console locks each line', async () => {
    const { enters, sees } = await recipe('prompt');
    await enters('echo\nl');
    await person.presses('Backspace', 'Backspace', 'Home', 'ArrowUp', 'x');
    expect(await sees()).toBe('$ echo\n4\n$ x|');
  });

  it('an index keeps it inside the list', async () => {
    const { enters, button, output, error, part } = await recipe('selected-index');
    await enters('1.5');
    expect(await error()).toBe('custom');
    await enters('2\n');
    const seen = [await output()];
    for (const text of ['Remove', 'Remove', 'Remove', 'Add']) {
      await button(text).click();
      seen.push(`${await part('input').inputValue()}: ${await output()}`);
    }
    expect(seen).toEqual(['A B [C]', '1: A [B]', '0: [A]', '-1: ', '0: [A]']);
  });

  it('a cell editor opens with the first key, and closes only on a good entry or Escape', async () => {
    const { part, sees, error } = await recipe('cell-editor');
    const cells = () => part('td').allTextContents();
    await part('td').first().click();
    await person.types('-2500');
    expect(await sees()).toBe('-2,500|');
    await person.presses('Enter');
    expect(await cells()).toEqual(['-2,500', '45']);
    await person.types('7');
    await person.presses('Backspace', 'Enter');
    expect(await error()).toBe('required');
    await person.presses('Escape');
    expect(await cells()).toEqual(['-2,500', '45']);
    await person.types('8');
    await person.presses('Tab');
    await person.types('1/2\n');
    expect(await sees()).toBe('12|');
    await person.presses('Enter');
    expect(await cells()).toEqual(['8', '12']);
  });
});

it('the manual and the playground show the code that runs', async () => {
  const folder = `${root}docs/playground/recipes/`;
  const printed = [...readFileSync(`${root}docs/recipes.md`, 'utf8').matchAll(/^```js\n(.*?)^```/gms)];
  const files = readdirSync(folder)
    .map((name) => readFileSync(folder + name, 'utf8'))
    .sort();
  await recipe('integer');
  expect(printed.map(([, code]) => code).sort()).toEqual(files);
  expect((await person.page.locator('.recipe pre').allTextContents()).sort()).toEqual(files);
});
