import type { FieldElement } from 'fieldwright/element';
import { createRef, type ComponentProps, type JSX } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, it } from 'vitest';
import { exactly } from './exactly';
import { price } from './manual/installing/2';
import { enter, show } from './person';
import { openPage } from './script-tag';

it("the README's form", async () => {
  const [price] = await openPage('c5dbba0/manual/readme/1.html');
  expect(enter(price.field!, '1234,5').text).toBe('1.234,50\u00a0€');
  expect(price.told.value).toBe('1234.5');
});

it('attributes', async () => {
  const [price, phone] = await openPage('c5dbba0/manual/element/1.html');
  expect([price.value, price.shadowRoot!.querySelector('input')!.value]).toEqual([19.9, '19,90\u00a0€']);
  phone.value = '2025550123';
  expect(phone.field?.getSnapshot().text).toBe('(202) 555-0123');
});

it('a script tag', async () => {
  const [price] = await openPage('c5dbba0/manual/installing/3.html');
  expect(enter(price.field!, '5').text).toBe('€5.00');
});

it('options as children', async () => {
  const [share] = await openPage('c5dbba0/manual/combo-box/1.html');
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
