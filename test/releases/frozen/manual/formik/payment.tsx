import { card, date, number } from 'fieldwright';
import { useField, type UseFieldOptions } from 'fieldwright/react';
import { Form, Formik, useField as useFormikField } from 'formik';
import { useId } from 'react';

type Values = { amount: number | null; due: string | null; card: string | null };

export function Field<T>({ name, label, ...options }: UseFieldOptions<T> & { name: string; label: string }) {
  const id = useId();
  const validate = (): string | undefined => field.getSnapshot().error?.message;
  const [{ value }, , { setValue, setTouched }] = useFormikField<T | null>({ name, validate });
  const { field, inputProps, messageRef } = useField({
    locale: 'en-US',
    policy: 'COMMIT',
    ...options,
    value: value ?? null,
    onChange: setValue,
  });
  return (
    <div>
      <label htmlFor={id}>{label}</label>
      <input id={id} name={name} {...inputProps} onBlur={() => setTouched(true)} />
      <p ref={messageRef} />
    </div>
  );
}

export function Payment({ onSave }: { onSave: (values: Values) => void }) {
  return (
    <Formik<Values>
      initialValues={{ amount: 100, due: '2027-03-09', card: '4242424242424242' }}
      onSubmit={async (values) => onSave(values)}
    >
      <Form noValidate>
        <Field name="amount" label="Amount" format={number()} max={5000} />
        <Field name="due" label="Due date" format={date()} />
        <Field name="card" label="Card" format={card()} />
        <button type="submit">Save</button>
      </Form>
    </Formik>
  );
}
