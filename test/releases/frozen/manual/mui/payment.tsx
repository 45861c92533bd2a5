import TextField from '@mui/material/TextField';
import { card, date, number } from 'fieldwright';
import { FieldInput, type UseFieldOptions } from 'fieldwright/react';
import { useState } from 'react';

type Values = { amount: number | null; due: string | null; card: string | null };

export function Field<T>({ label, value, onChange, ...options }: UseFieldOptions<T> & { label: string }) {
  const [message, setMessage] = useState('');
  return (
    <TextField
      label={label}
      error={message !== ''}
      helperText={message || ' '}
      slotProps={{
        input: { inputComponent: FieldInput },
        htmlInput: {
          options: { locale: 'en-US', ...options },
          value,
          onValueChange: onChange,
          onMessageChange: setMessage,
        },
      }}
    />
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
