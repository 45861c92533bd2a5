import { card, date, number } from 'fieldwright';
import { useField, type UseFieldOptions } from 'fieldwright/react';
import { useId, useState } from 'react';

type Values = { amount: number | null; due: string | null; card: string | null };

function Field<T>({ label, ...options }: UseFieldOptions<T> & { label: string }) {
  const id = useId();
  const { inputProps, messageRef } = useField({ locale: 'en-US', ...options });
  return (
    <div>
      <label htmlFor={id}>{label}</label>
      <input id={id} {...inputProps} />
      <p ref={messageRef} />
    </div>
  );
}

export function Payment({ onSave }: { onSave: (values: Values) => void }) {
  const [values, setValues] = useState<Values>({ amount: 100, due: '2027-03-09', card: '4242424242424242' });
  const model = <Name extends keyof Values>(name: Name) => ({
    value: values[name],
    onChange: (value: Values[Name]) => setValues((before) => ({ ...before, [name]: value })),
  });
  return (
    <form noValidate action={() => onSave(values)}>
      <Field label="Amount" format={number()} max={5000} {...model('amount')} />
      <Field label="Due date" format={date()} {...model('due')} />
      <Field label="Card" format={card()} {...model('card')} />
      <button>Save</button>
    </form>
  );
}
