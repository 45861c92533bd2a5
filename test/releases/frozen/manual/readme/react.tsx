import { number } from 'fieldwright';
import { FieldInput } from 'fieldwright/react';
import { useState } from 'react';

const options = { format: number({ locale: 'de-DE', style: 'currency', currency: 'EUR' }), min: 0 };

export function Price() {
  const [price, setPrice] = useState<number | null>(null);
  return <FieldInput aria-label="Price" options={options} value={price} onValueChange={setPrice} />;
}

export { options };
