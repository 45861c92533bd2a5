// @vitest-environment jsdom
import { act, cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { number } from 'fieldwright';
import { FieldInput, NumberInput } from 'fieldwright/react';
import { useFieldController } from 'fieldwright/react-hook-form';
import * as inVue from 'fieldwright/vue';
import { createElement as h, useState } from 'react';
import { useForm } from 'react-hook-form';
import { afterEach, describe, expect, it } from 'vitest';
import * as vue from 'vue';

const usual = { max: 500 };
const optionsFor = (currency) => ({
  format: number({ locale: 'en-US', style: 'currency', currency }),
  usual,
});
const flatFor = (currency) => ({ locale: 'en-US', currency, usual });

// Each is a form with one amount of 19.99, and gives the way to change its currency.
function inReact(useAmount) {
  return (send, onLiveValueChange) => {
    const Form = ({ currency }) => {
      const [input, onSubmit] = useAmount(currency, onLiveValueChange, send);
      return h('form', { onSubmit }, input, h('button', {}, 'Save'));
    };
    const { rerender } = render(h(Form, { currency: 'USD' }));
    return (currency) => rerender(h(Form, { currency }));
  };
}
const controlled = (Input, propsFor) =>
  inReact(function useAmount(currency, onLiveValueChange, send) {
    const [value, onValueChange] = useState(19.99);
    return [
      h(Input, { ...propsFor(currency), value, onValueChange, onLiveValueChange }),
      (event) => (event.preventDefault(), send(value)),
    ];
  });
const hookForm = inReact(function useAmount(currency, onLiveValueChange, send) {
  const { control, handleSubmit } = useForm({ defaultValues: { amount: 19.99 } });
  const { inputProps } = useFieldController({
    ...optionsFor(currency),
    control,
    name: 'amount',
    onLiveValueChange,
  });
  return [h('input', inputProps), handleSubmit(({ amount }) => send(amount))];
});

let app;
const withVue = (Input, propsFor) => (send, onLiveValueChange) => {
  const [value, currency] = [vue.ref(19.99), vue.ref('USD')];
  const model = () => ({ modelValue: value.value, 'onUpdate:modelValue': (next) => (value.value = next) });
  const onSubmit = (event) => (event.preventDefault(), send(value.value));
  app = vue.createApp(() =>
    vue.h('form', { onSubmit }, [
      vue.h(Input, { ...propsFor(currency.value), ...model(), onLiveValueChange }),
      vue.h('button', 'Save'),
    ]),
  );
  app.mount(document.body.appendChild(document.createElement('div')));
  return (next) => void (currency.value = next);
};

afterEach(() => {
  cleanup();
  app = void app?.unmount();
  document.body.replaceChildren();
});

describe.each([
  ["React's FieldInput", controlled(FieldInput, (currency) => ({ options: optionsFor(currency) }))],
  ["React's NumberInput", controlled(NumberInput, flatFor)],
  ['react-hook-form', hookForm],
  ["Vue's FieldInput", withVue(inVue.FieldInput, (currency) => ({ options: optionsFor(currency) }))],
  ["Vue's NumberInput", withVue(inVue.NumberInput, flatFor)],
])('%s', (_, mount) => {
  function opened() {
    const [sent, live] = [[], []];
    const changeTo = mount(
      (value) => sent.push(value),
      (value) => live.push(value),
    );
    async function saveTwice() {
      const counts = [];
      while (counts.length < 2)
        counts.push(await userEvent.click(screen.getByText('Save')).then(() => [...sent]));
      return counts;
    }
    return { live, changeTo, saveTwice };
  }

  it('tells of each live value, and stops one submit for an unlikely one', async () => {
    const { live, saveTwice } = opened();
    await userEvent.tripleClick(screen.getByRole('textbox'));
    await userEvent.keyboard('7{Escape}{Control>}a{/Control}1250{Tab}');
    expect(live).toEqual([7, 19.99, 1, 12, 125, 1250]);
    screen.getByText(/outside the usual range/);
    expect(screen.getByRole('textbox').getAttributeNames()).toContain('data-warning');
    expect(await saveTwice()).toEqual([[], [1250]]);
  });

  it('sends the ¥20 that the user has confirmed', async () => {
    const { changeTo, saveTwice } = opened();
    await act(async () => changeTo('JPY'));
    expect(await saveTwice()).toEqual([[], [20]]);
  });
});
