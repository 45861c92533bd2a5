import { number } from 'fieldwright';
import { FieldInput } from 'fieldwright/react';

// <NumericFormat prefix="$" thousandSeparator=" " decimalScale={2} fixedDecimalScale allowNegative={false} />
export const options = {
  format: number({
    locale: 'en-US',
    style: 'currency',
    currency: 'USD',
    groupSeparator: ' ',
  }),
  min: 0,
};

export function Price(props: { value: number | null; onChange: (value: number | null) => void }) {
  return (
    <FieldInput aria-label="Price" options={options} value={props.value} onValueChange={props.onChange} />
  );
}
