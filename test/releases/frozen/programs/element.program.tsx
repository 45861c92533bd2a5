import { userEvent } from '@testing-library/user-event';
import type { FieldElement, FieldElementAttributes } from 'fieldwright/element';
import { readdirSync } from 'node:fs';
import { createRef, type ComponentProps, type JSX } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, it } from 'vitest';
import { priceInput } from '../manual/loading/load-the-element-late';
import { exactly } from '../support/exactly';
import { price } from '../manual/installing/jsx';
import { click, inputs, markupOf, showSample, submits, textOf } from '../support/page';
import { enter, fillIn, show, typeOver } from '../support/person';
import { openPage } from '../support/script-tag';

it("the README's form", async () => {
  const [price] = await openPage('manual/readme/element.html');
  expect(enter(price.field!, '1234,5').text).toBe('1.234,50\u00a0€');
  expect(price.told.value).toBe('1234.5');
});

it('attributes', async () => {
  const [price, phone] = await openPage('manual/element/price-and-phone.html');
  expect([price.value, price.shadowRoot!.querySelector('input')!.value]).toEqual([19.9, '19,90\u00a0€']);
  expect(price.told.value).toBe('19.9');
  phone.value = '2025550123';
  expect(phone.field?.getSnapshot().text).toBe('(202) 555-0123');
});

it('a script tag', async () => {
  const [price] = await openPage('manual/installing/script-tag.html');
  expect(enter(price.field!, '5').text).toBe('€5.00');
});

it('options as children', async () => {
  const [share] = await openPage('manual/combo-box/option-children.html');
  expect(share.shadowRoot!.querySelector('input')!.getAttribute('role')).toBe('combobox');
  expect(enter(share.field!, '25').value).toBe(0.25);
});

it('the tag is typed in JSX', () => {
  exactly<string | undefined>()(undefined as JSX.IntrinsicElements['fieldwright-input']['currency']);
  const Money = ({ currency = 'USD', ...rest }: ComponentProps<'fieldwright-input'>) => (
    <fieldwright-input currency={currency} {...rest} />
  );
  const ref = createRef<FieldElement>();
  let heard: unknown;
  const page = (
    <>
      {price}
      <Money
        ref={ref}
        value={5}
        onInput={(event) => (heard = event.currentTarget.field?.getSnapshot().text)}
      />
      {/* @ts-expect-error: there is no such attribute. */}
      <fieldwright-input curency="EUR" />
    </>
  );
  flushSync(() => createRoot(show('<main></main>')).render(page));
  ref.current!.dispatchEvent(new Event('input', { bubbles: true }));
  expect(heard).toBe('$5.00');
  expect(enter(document.querySelector('fieldwright-input')!.field!, '7').text).toBe('€7.00');
});

const theElement = () => document.querySelector('fieldwright-input')!;
const innerInput = (element = theElement()) => element.shadowRoot!.querySelector('input')!;
const part = (name: string, element = theElement()) => element.shadowRoot!.querySelector(`[part~=${name}]`)!;

it("the README's wrapped input, with the script", async () => {
  const [price] = await openPage('manual/readme/fieldwright.html');
  expect([price.value, price.querySelector<HTMLInputElement>('#price')!.value]).toEqual([
    1234.5,
    '1.234,50\u00a0€',
  ]);
  expect(price.querySelector<HTMLInputElement>('[name=price]')!.value).toBe('1234.5');
});

it('the scripts that the manual loads are in the package', () => {
  for (const sample of ['getting-started/add-a-field-in-html', 'loading/load-the-element-late'])
    expect(readdirSync('node_modules/fieldwright/dist')).toContain(markupOf(sample).match(/[\w-]+\.js/)![0]);
});

it.each(['getting-started/first-form', 'element/wrapped'])('%s sends the plain value', async (sample) => {
  await showSample(sample);
  const sent = submits();
  await fillIn(inputs()[0], '18,5');
  await click('Save');
  expect([inputs()[0].value, sent]).toEqual(['18,50\u00a0€', [{ price: '18.5' }]]);
});

it("a server's markup", async () => {
  show(priceInput(1500));
  await expect.poll(() => theElement().value).toBe(1500);
  expect([inputs()[0].value, inputs()[0].hasAttribute('dirname')]).toEqual(['1.500,00\u00a0€', false]);
});

it('elements on their own are sent and reset', async () => {
  await showSample('element/alone');
  const sent = submits();
  const [, boxes] = document.querySelectorAll('fieldwright-input');
  await userEvent.click(part('increment', boxes));
  await click('Save');
  expect(sent).toEqual([{ delivery: '2027-01-15', boxes: '3' }]);
  await click('Reset');
  await expect.poll(() => boxes.value).toBe(2);
});

it.each([
  ['element/guide', '2025', '(202) 5', '__-____'],
  ['dates/guide', '0903', '09.03', '.JJJJ'],
])('%s draws what is left to type', async (sample, keys, text, rest) => {
  await showSample(sample);
  await userEvent.type(innerInput(), keys);
  expect([innerInput().value, part('guide').outerHTML]).toEqual([text, expect.stringContaining(rest)]);
});

it('a described element', async () => {
  await showSample('accessibility/described');
  await fillIn(innerInput(), '392027');
  expect(theElement().value).toBe('2027-03-09');
});

it('parts', async () => {
  await showSample('dates/parts');
  innerInput().focus();
  innerInput().select();
  await userEvent.keyboard('{ArrowLeft}d');
  innerInput().blur();
  expect([theElement().value, innerInput().value]).toEqual(['2027-12-09', 'December 9, 2027']);
});

it('a one-time code commits once it is full', async () => {
  await showSample('identifiers/code');
  expect([
    innerInput().autocomplete,
    theElement().shadowRoot!.querySelectorAll('[part~=digit]').length,
  ]).toEqual(['one-time-code', 6]);
  await userEvent.type(innerInput(), '123456');
  expect(theElement().value).toBe('123456');
});

it('choosing an option with the keys', async () => {
  await showSample('combo-box/options');
  await userEvent.type(innerInput(), 'thi{ArrowDown}{Enter}');
  expect([theElement().value, innerInput().value]).toEqual([0.3333, '33%']);
});

it('searching as the user types', async () => {
  await showSample('combo-box/search');
  const { city } = await import('../manual/combo-box/search');
  await userEvent.type(innerInput(), 'l');
  await expect.poll(() => city.suggestions).toEqual(['Lisbon', 'Ljubljana', 'Lyon']);
  await userEvent.keyboard('{ArrowDown}{ArrowDown}{Enter}');
  expect(city.value).toBe('Ljubljana');
});

it('a button that submits with no form', async () => {
  await showSample('forms/ok-button');
  await import('../manual/forms/ok-button');
  await fillIn(inputs()[0], '9000');
  await click('OK');
  expect(textOf('output')).toBe('');
  await fillIn(inputs()[0], '900');
  await click('OK');
  expect(textOf('output')).toBe('The limit is 900.');
});

it('range, length, parts and select-on-focus in JSX', async () => {
  const stay: FieldElementAttributes = { format: 'date', range: true, parts: false, 'select-on-focus': true };
  exactly<string | number | undefined>()(stay.length);
  exactly<(boolean | undefined)[]>()([stay.range, stay.parts, stay['select-on-focus']]);
  const page = (
    <>
      <fieldwright-input format="date" locale="en-US" range select-on-focus value="2027-03-09/2027-03-12" />
      <fieldwright-input format="oneTimeCode" length={4} parts={false} />
    </>
  );
  flushSync(() => createRoot(show('<main></main>')).render(page));
  const [range, code] = document.querySelectorAll('fieldwright-input');
  range.focus();
  await expect
    .poll(() => range.field!.getSnapshot().selection)
    .toEqual({ anchor: 0, head: innerInput().value.length });
  expect([range.value, typeOver(code.field!, '1234').value]).toEqual(['2027-03-09/2027-03-12', '1234']);
});

it('input comes at each edit, and input and change at a commit', async () => {
  show('<div><fieldwright-input format="number" value="1"></fieldwright-input></div>');
  const heard: string[] = [];
  for (const type of ['input', 'change'])
    document.querySelector('div')!.addEventListener(type, () => heard.push(`${type} ${theElement().value}`));
  await userEvent.type(innerInput(), '2{Enter}');
  theElement().value = 5;
  expect(heard).toEqual(['input 1', 'input 12', 'change 12']);
});

it('attributes can change, and validity follows', async () => {
  show(
    '<fieldwright-input format="number" locale="en-US" value="1234.5" policy="COMMIT"></fieldwright-input>',
  );
  theElement().setAttribute('locale', 'de-DE');
  theElement().setAttribute('max', '1000');
  await expect.poll(() => [innerInput().value, theElement().checkValidity()]).toEqual(['1.234,5', false]);
});
