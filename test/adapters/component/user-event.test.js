// @vitest-environment jsdom
import userEvent from '@testing-library/user-event';
import { number } from 'fieldwright';
import { FieldInput } from 'fieldwright/react';
import { useFieldController } from 'fieldwright/react-hook-form';
import { createElement as h, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { useForm } from 'react-hook-form';
import { expect, it, onTestFinished } from 'vitest';

const options = { format: number({ locale: 'en-US' }), max: 5000 };
const form = (onSubmit, input) => h('form', { noValidate: true, onSubmit }, input, h('button'));

function Plain({ save }) {
  const [value, onValueChange] = useState(100);
  return form(
    (event) => (event.preventDefault(), save(value)),
    h(FieldInput, { options, value, onValueChange }),
  );
}

function Hooked({ save }) {
  const { control, handleSubmit } = useForm({ defaultValues: { amount: 100 } });
  const { inputProps } = useFieldController({ control, name: 'amount', ...options });
  return form(
    handleSubmit(({ amount }) => save(amount)),
    h('input', inputProps),
  );
}

it.each([Plain, Hooked])('%o submits what a simulated person sees', async (App) => {
  const saved = [];
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  onTestFinished(() => root.unmount());
  flushSync(() => root.render(h(App, { save: (amount) => saved.push(amount) })));
  const [user, input] = [userEvent.setup(), document.querySelector('input')];
  await user.clear(input);
  await user.type(input, '9000{Enter}');
  expect([input.value, saved]).toEqual(['9,000', []]);
  await user.keyboard('{Backspace}{Enter}');
  await expect.poll(() => saved).toEqual([900]);
});
