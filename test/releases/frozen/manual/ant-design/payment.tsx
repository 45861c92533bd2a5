import { Form, Modal } from 'antd';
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
const submits = { 'data-fieldwright-submit': '' };
const first: Values = {
  amount: 100,
  due: '2027-03-09',
  card: '4242424242424242',
};

type Props = { onSave: (values: Values) => void; onCancel?: () => void };

export function Payment({ onSave, onCancel }: Props) {
  const [form] = Form.useForm<Values>();
  const showIn = (name: keyof Values) => (message: string) =>
    form.setFields([{ name, errors: message ? [message] : [] }]);
  return (
    <Modal open title="Payment" okText="Save" onOk={form.submit} onCancel={onCancel} okButtonProps={submits}>
      <Form form={form} layout="vertical" noValidate initialValues={first} onFinish={onSave}>
        <Form.Item name="amount" label="Amount" trigger="onValueChange">
          <FieldInput options={amount} onMessageChange={showIn('amount')} />
        </Form.Item>
        <Form.Item name="due" label="Due date" trigger="onValueChange">
          <FieldInput options={due} onMessageChange={showIn('due')} />
        </Form.Item>
        <Form.Item name="card" label="Card" trigger="onValueChange">
          <FieldInput options={cardNumber} onMessageChange={showIn('card')} />
        </Form.Item>
      </Form>
    </Modal>
  );
}

export { common, amount, due, cardNumber, submits, first };
