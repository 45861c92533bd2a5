import { expect, it } from 'vitest';
import { sampleOf } from '../../scripts/manual.js';
import { usePerson } from '../browser/person.js';
import { usePlainPage } from './plain-page.js';

const person = usePerson('');
const urlFor = usePlainPage();
const MAIN = '<script src="fieldwright-element.js"></script>';

it('a pack that arrives late rewords the fields on the page, and leaves what is being typed', async () => {
  const { page } = person;
  await page.goto(
    urlFor(`${MAIN}
      <fieldwright-input id="own" format="number" locale="de-DE" max="5" keep-typed spinner></fieldwright-input>
      <div lang="de"><input id="attached"><p id="note"></p></div>
      <script>
        const format = fieldwright.number();
        fieldwright.attach(attached, fieldwright.createField({ format, max: 7, keepTyped: true }), { message: note });
      </script>`),
  );
  const words = async () => [
    await page.textContent('#note'),
    await page.textContent('#own [part~=message]'),
    await page.getAttribute('#own [part~=increment]', 'aria-label'),
  ];
  await page.locator('#attached').pressSequentially('9');
  await page.locator('#own input').pressSequentially('1234');
  expect(await words()).toEqual(['Enter 7 or less.', 'Enter 5 or less.', 'Increase']);

  await page.addScriptTag({ url: 'locales/de.js' });
  expect(await words()).toEqual(['Geben Sie höchstens 7 ein.', 'Geben Sie höchstens 5 ein.', 'Erhöhen']);
  await person.types('5');
  expect(await person.sees('#own input')).toBe('12.345|');
});

it("the manual's phone field works in German", async () => {
  await person.page.goto(urlFor(sampleOf('docs/installing.md', 'html', 1)));
  await person.page.getByRole('textbox').pressSequentially('030123456q');
  expect(await person.page.textContent('[part~=message]')).toContain('Nummer ohne Buchstaben');
  await person.presses('Backspace', 'Tab');
  expect(await person.run(() => document.querySelector('#phone').value)).toBe('+4930123456');
});

it.each(['locales/de.js', 'fieldwright-phone.js'])(
  '%s says that the main script comes first',
  async (file) => {
    await person.page.goto(urlFor(`<script src="${file}"></script>${MAIN}`));
    expect(person.errors.splice(0).map(({ message }) => message)).toEqual([
      `Load fieldwright-element.js before ${file}.`,
    ]);
  },
);
