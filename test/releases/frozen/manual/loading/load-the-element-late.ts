import { number } from 'fieldwright';

const euros = number({ locale: 'de-DE', style: 'currency', currency: 'EUR' });

export function priceInput(stored: number): string {
  const [value, text] = [euros.toPlain!(stored), euros.format(stored)];
  const marker = new URLSearchParams({ name: 'price', value, text }).toString().replaceAll('&', '&amp;');
  return `<fieldwright-input currency="EUR" locale="de-DE" max="5000" policy="COMMIT" value="${value}">
    <input aria-label="Price" name="price" value="${text}" dirname="fieldwright-typed?${marker}">
  </fieldwright-input>`;
}

export { euros };
