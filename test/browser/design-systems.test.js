import { expect, it } from 'vitest';
import { useReactPage } from './react-page.js';

const { person, read, opens, enters } = useReactPage(`
  import { MantineProvider, Modal } from '@mantine/core';
  import { useForm } from '@mantine/form';
  import { Form } from 'antd';
  import { number } from 'fieldwright';
  import { FieldInput } from 'fieldwright/react';
  import { useState } from 'react';

  const options = { format: number({ locale: 'en-US' }), onError: (error) => errors.push(error.message), echoTimeout: 1 };
  function Mantine() {
    const { error, ...props } = useForm({ initialValues: { amount: 100 } }).getInputProps('amount');
    return <FieldInput id="field" options={options} {...props} />;
  }
  const Ant = () => (
    <Form initialValues={{ field: 100 }}>
      <Form.Item name="field"><FieldInput options={options} /></Form.Item>
    </Form>
  );
  function Dialog() {
    const [opened, setOpened] = useState(true);
    window.opened = opened;
    return (
      <MantineProvider>
        <Modal opened={opened} onClose={() => setOpened(false)}><FieldInput id="field" options={options} defaultValue={100} /></Modal>
      </MantineProvider>
    );
  }
  const apps = { Mantine, Ant, Dialog };
`);

it.each(['Mantine', 'Ant'])(
  'keeps the entry, and names onValueChange, when %s listens to onChange',
  async (app) => {
    await opens(app);
    await enters('1234');
    await person.leaves();
    expect([await read('errors'), await person.text()]).toEqual([
      [expect.stringContaining('"onValueChange"')],
      '1,234',
    ]);
  },
);

it("discards a draft at one Escape, and closes Mantine's Modal at the next", async () => {
  await opens('Dialog');
  await person.page.waitForFunction(() => document.activeElement.closest('[role=dialog]'));
  await enters('7');
  await person.presses('Escape');
  expect([await read('opened'), await person.text()]).toEqual([true, '100']);
  await person.presses('Escape');
  expect(await read('opened')).toBe(false);
});
