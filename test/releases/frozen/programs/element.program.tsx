import type { FieldElement } from 'fieldwright/element';
import { createRef, type ComponentProps, type JSX } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, it } from 'vitest';
import { exactly } from '../support/exactly';
import { price } from '../manual/installing/jsx';
import { enter, show } from '../support/person';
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
