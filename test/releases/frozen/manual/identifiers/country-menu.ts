import { createField } from 'fieldwright';
import { attach } from 'fieldwright/dom';
import { phone, phoneCountry, type CountryCode } from 'fieldwright/phone';

const menu = document.querySelector('select')!;
const input = document.querySelector('input')!;

const countries: CountryCode[] = ['US', 'CA', 'GB', 'DE'];
const names = new Intl.DisplayNames('en', { type: 'region' });
menu.append(...countries.map((code) => new Option(names.of(code), code)));

const format = () => phone({ country: menu.value as CountryCode, countries });
export const field = createField({ format: format(), policy: 'COMMIT' });
attach(input, field, { message: document.querySelector('p') });

// Read a committed number again for the new country. A draft follows by itself.
menu.addEventListener('change', () => {
  const { edited, entered, adjusted } = field.getSnapshot();
  field.configure({ format: format() });
  if (!edited) field.setText(adjusted?.text ?? entered);
});

// A number with its own + moves the menu.
input.addEventListener('change', () => {
  menu.value = phoneCountry(field.getSnapshot().value) ?? menu.value;
  field.configure({ format: format() });
});

export { menu, input, countries, names, format };
