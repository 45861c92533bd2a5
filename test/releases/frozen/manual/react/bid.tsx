import { number } from 'fieldwright';
import { FieldInput } from 'fieldwright/react';
import { useState } from 'react';

export function Bid({ outbid }: { outbid: boolean }) {
  const [bid, setBid] = useState<number | null>(null);
  return (
    <FieldInput
      options={{ format: number({ locale: 'de-DE', style: 'currency', currency: 'EUR' }), min: 1 }}
      value={bid}
      onValueChange={setBid}
      aria-label="Bid"
      aria-invalid={outbid}
      className="rounded border"
    />
  );
}
