// order-form.tsx
import { number } from 'fieldwright';
import { FieldInput } from 'fieldwright/react';

export const price = {
  format: number({ locale: 'de-DE', style: 'currency', currency: 'EUR' }),
  max: 5000,
  policy: 'COMMIT',
} as const;

export default function OrderForm({ stored }: { stored: number }) {
  return (
    <form method="post">
      <FieldInput aria-label="Price" name="price" options={price} defaultValue={stored} />
      <button>Save</button>
    </form>
  );
}
