import { card, date, number, type Format } from 'fieldwright';
import { useFieldController } from 'fieldwright/react-hook-form';
import { useId, useState, type ComponentProps } from 'react';
import { useForm, type Control } from 'react-hook-form';

// In your project this is `@/components/ui/input`.
const Input = (props: ComponentProps<'input'>) => (
  <input data-slot="input" className="h-9 rounded-md border px-3" {...props} />
);

type Values = {
  amount: number | null;
  due: string | null;
  card: string | null;
};
type Props<T> = {
  control: Control<Values>;
  name: keyof Values;
  label: string;
  format: Format<T>;
  max?: T;
};

function Field<T>({ label, ...options }: Props<T>) {
  const id = useId();
  const { inputProps, fieldState } = useFieldController({
    locale: 'en-US',
    ...options,
  });
  return (
    <div className="grid gap-2">
      <label htmlFor={id}>{label}</label>
      <Input id={id} aria-describedby={`${id}-error`} {...inputProps} />
      <p id={`${id}-error`} className="min-h-5 text-sm text-destructive">
        {fieldState.error?.message}
      </p>
    </div>
  );
}

const dollars = number({ style: 'currency', currency: 'USD' });

export function Payment({ onSave }: { onSave: (values: Values) => void }) {
  const [tab, setTab] = useState('Payment');
  const { control, handleSubmit } = useForm<Values>({
    defaultValues: { amount: 100, due: '2027-03-09', card: '4242424242424242' },
  });
  return (
    <form noValidate onSubmit={handleSubmit((values) => onSave(values))}>
      <div role="tablist">
        {['Payment', 'Terms'].map((name) => (
          <button
            key={name}
            type="button"
            role="tab"
            aria-selected={tab === name}
            onClick={() => setTab(name)}
          >
            {name}
          </button>
        ))}
      </div>
      {tab === 'Payment' ? (
        <>
          <Field control={control} name="amount" label="Amount" format={dollars} max={5000} />
          <Field control={control} name="due" label="Due date" format={date()} />
          <Field control={control} name="card" label="Card" format={card()} />
        </>
      ) : (
        <p>Payable within 30 days.</p>
      )}
      <button>Save</button>
    </form>
  );
}

export { Input, dollars };
