import { useForm, type AnyFieldApi } from '@tanstack/react-form';
import { card, date, number } from 'fieldwright';
import { useField, type UseFieldOptions } from 'fieldwright/react';
import { useEffect, useId } from 'react';

type Values = { amount: number | null; due: string | null; card: string | null };

export function Field<T>({
  api,
  label,
  ...options
}: UseFieldOptions<T> & { api: AnyFieldApi; label: string }) {
  const id = useId();
  const { snapshot, inputProps, messageRef } = useField({
    locale: 'en-US',
    policy: 'COMMIT',
    ...options,
    value: api.state.value ?? null,
    onChange: api.handleChange,
  });
  // An error under a key of its own is left alone by the form's validators, and turns `canSubmit` off.
  const error = snapshot.error?.message;
  useEffect(() => api.setErrorMap({ fieldwright: error } as never), [error]);
  return (
    <div>
      <label htmlFor={id}>{label}</label>
      <input id={id} name={api.name} {...inputProps} onBlur={api.handleBlur} />
      <p ref={messageRef} />
    </div>
  );
}

export function Payment({ onSave }: { onSave: (values: Values) => void }) {
  const defaultValues: Values = { amount: 100, due: '2027-03-09', card: '4242424242424242' };
  const form = useForm({ defaultValues, onSubmit: ({ value }) => onSave(value) });
  return (
    <form
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        void form.handleSubmit();
      }}
    >
      <form.Field name="amount">
        {(api) => <Field api={api} label="Amount" format={number()} max={5000} />}
      </form.Field>
      <form.Field name="due">{(api) => <Field api={api} label="Due date" format={date()} />}</form.Field>
      <form.Field name="card">{(api) => <Field api={api} label="Card" format={card()} />}</form.Field>
      <button>Save</button>
    </form>
  );
}
