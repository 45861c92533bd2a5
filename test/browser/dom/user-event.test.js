import userEvent from '@testing-library/user-event';
import * as core from 'fieldwright';
import { attach } from 'fieldwright/dom';
import { JSDOM } from 'jsdom';
import { expect, it } from 'vitest';
import { ONE_INPUT, usePerson } from '../person.js';

const person = usePerson();
const number = ['number', { locale: 'en-US' }];
const dollars = ['number', { locale: 'en-US', style: 'currency', currency: 'USD' }];
const phone = ['mask', '(###) ###-####'];

/** What an element shows, with its selection, and what its field has stored and said. */
const stateOf = ({ value: text, selectionStart, selectionEnd }, { value, message }) => ({
  text,
  selectionStart,
  selectionEnd,
  value,
  message,
});

it.each([
  [{ format: number }, '1x2'],
  [{ format: number }, '123{ArrowLeft}98'],
  [{ format: number }, '1234{Home}{Delete}5{End}{Backspace}{Enter}'],
  [{ format: number }, '1234{ArrowLeft}{ArrowLeft}{ArrowLeft}{Backspace}7'],
  [{ format: number, value: 41, step: 1 }, '{End}{ArrowUp}0{Escape}7'],
  [{ format: dollars }, '1.000.000{Enter}'],
  [{ format: dollars }, '(45){Enter}{Home}{ArrowRight}{ArrowRight}1'],
  [{ format: dollars, max: 100 }, '500{Enter}'],
  [{ format: dollars }, '1/2{Enter}'],
  [{ format: phone }, '202555x0143{Backspace}{Backspace}9'],
  [{ format: ['mask', '##-##', { mode: 'overwrite' }] }, '123{Home}9'],
  [{ format: ['date', { locale: 'en-US' }] }, '392026{Enter}'],
  [{ format: ['text'], value: 'ab' }, '{End}c{ArrowLeft}{ArrowLeft}d'],
])('user-event in jsdom gives what real keys give: %j, %s', async (options, script) => {
  const { document } = new JSDOM(ONE_INPUT).window;
  const input = document.querySelector('input');
  const [name, ...args] = options.format;
  const field = core.createField({ ...options, format: core[name](...args) });
  attach(input, field);
  const user = userEvent.setup({ document });
  input.focus();
  await person.opens(options);
  await person.focuses();

  for (const [key, named] of script.matchAll(/\{(\w+)\}|./g)) {
    await user.keyboard(key);
    await person.presses(named ?? key);
    const real = await person.run(`(${stateOf})(document.querySelector('#field'), field.getSnapshot())`);
    expect(stateOf(input, field.getSnapshot()), `after ${key}`).toEqual(real);
  }
});
