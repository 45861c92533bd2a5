import { number } from 'fieldwright';
import { useField } from 'fieldwright/react';

export function Price({
  value,
  onChange,
}: {
  value: number | null;
  onChange: (value: number | null) => void;
}) {
  const { inputProps, messageRef } = useField({
    format: number({ locale: 'en-US' }),
    min: 0,
    value,
    onChange,
  });
  return (
    <>
      <input aria-label="Price" {...inputProps} />
      <p ref={messageRef} />
    </>
  );
}
