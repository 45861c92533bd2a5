import { number, schemaFor } from 'fieldwright';

// Give the same object to the field in the browser.
const price = {
  format: number({ locale: 'de-DE', style: 'currency', currency: 'EUR' }),
  max: 5000,
  required: true,
} as const;

const schema = schemaFor(price);

const input = document.querySelector('input')!;
input.oninput = () => {
  const result = schema['~standard'].validate(input.value);
  document.querySelector('output')!.value = JSON.stringify(result);
};

export { price, schema, input };
