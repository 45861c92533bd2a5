import { card, date, number, type Format } from 'fieldwright';
import { useFieldController } from 'fieldwright/react-hook-form';
import { useId } from 'react';
import { useForm, type Control } from 'react-hook-form';

type Values = { amount: number | null; due: string | null; card: string | null };
type Props<T> = { control: Control<Values>; name: keyof Values; label: string; format: Format<T>; max?: T };

function Field<T>({ label, ...options }: Props<T>) {
  const id = useId();
  const { inputProps, fieldState } = useFieldController({ locale: 'en-US', ...options });
  return (
    <div>
      <label htmlFor={id}>{label}</label>
      <input id={id} aria-describedby={`${id}-error`} {...inputProps} />
      <p id={`${id}-error`}>{fieldState.error?.message}</p>
    </div>
  );
}

export function Payment({ onSave }: { onSave: (values: Values) => void }) {
  const { control, handleSubmit } = useForm<Values>({
    defaultValues: { amount: 100, due: '2027-03-09', card: '4242424242424242' },
  });
  return (
    <form noValidate onSubmit={handleSubmit((values) => onSave(values))}>
      <Field control={control} name="amount" label="Amount" format={number()} max={5000} />
      <Field control={control} name="due" label="Due date" format={date()} />
      <Field control={control} name="card" label="Card" format={card()} />
      <button>Save</button>
    </form>
  );
}
