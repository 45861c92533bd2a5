import { number } from 'fieldwright';
import { FieldInput } from 'fieldwright/react';
import { useState } from 'react';

const euros = number({ locale: 'de-DE', style: 'currency', currency: 'EUR' });

export function Bid({ outbid }: { outbid?: boolean }) {
  const [bid, setBid] = useState<number | null>(null);
  return (
    <label>
      Bid
      <FieldInput
        options={{ format: euros, min: 1 }}
        value={bid}
        onValueChange={setBid}
        aria-invalid={outbid}
        className="rounded border"
      />
    </label>
  );
}

export { euros };
