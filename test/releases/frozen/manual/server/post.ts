import { date, number, schemaFor } from 'fieldwright';

// Give the same objects to createField, or to a framework's field, in the browser.
export const price = {
  format: number({ locale: 'de-DE', style: 'currency', currency: 'EUR' }),
  max: 5000,
  required: true,
} as const;
export const due = { format: date({ locale: 'de-DE' }) };

schemaFor(price)['~standard'].validate('1234.5'); // { value: 1234.5 }
schemaFor(price)['~standard'].validate('9000'); // { issues: [{ code: 'tooHigh', message: … }] }

const order = schemaFor({ fields: { price, due } });

export async function POST(request: Request) {
  const result = order['~standard'].validate(await request.formData());
  return result.issues ? Response.json(result.issues, { status: 422 }) : Response.json(result.value);
}

export { order };
