import { Button, InputBase, MantineProvider } from '@mantine/core';
import { useForm } from '@mantine/form';
import { card, date, number } from 'fieldwright';
import { FieldInput } from 'fieldwright/react';

type Values = {
  amount: number | null;
  due: string | null;
  card: string | null;
};

const common = { locale: 'en-US', policy: 'COMMIT' } as const;
const amount = {
  ...common,
  format: number({ style: 'currency', currency: 'USD' }),
  max: 5000,
};
const due = { ...common, format: date() };
const cardNumber = { ...common, format: card() };

export function Payment({ onSave }: { onSave: (values: Values) => void }) {
  const form = useForm<Values>({
    initialValues: { amount: 100, due: '2027-03-09', card: '4242424242424242' },
  });
  const model = <Name extends keyof Values>(name: Name) => ({
    value: form.values[name],
    error: form.errors[name],
    onValueChange: form.getInputProps(name).onChange,
    onMessageChange: (message: string) => form.setFieldError(name, message || null),
  });
  return (
    <MantineProvider>
      <form noValidate onSubmit={form.onSubmit(onSave)}>
        <InputBase component={FieldInput<number>} label="Amount" options={amount} {...model('amount')} />
        <InputBase component={FieldInput<string>} label="Due date" options={due} {...model('due')} />
        <InputBase component={FieldInput<string>} label="Card" options={cardNumber} {...model('card')} />
        <Button type="submit">Save</Button>
      </form>
    </MantineProvider>
  );
}

export { common, amount, due, cardNumber };
