import { date, mask, number } from 'fieldwright';
import { DateInput, MaskInput, NumberInput } from 'fieldwright/react';
import { useFieldController } from 'fieldwright/react-hook-form';
import * as inVue from 'fieldwright/vue';
import { createElement as h, useCallback, useState } from 'react';
import { useForm } from 'react-hook-form';
import * as vue from 'vue';

// One order form, written three times: five fields, two linked amounts, a total, a reset and a tab that hides a field.

const cents = (amount) => Math.round(amount * 100) / 100;
const scaled = (amount, factor) => (amount === null ? null : cents(amount * factor));

export const ORDER = {
  fields: {
    net: { label: 'Net', valid: { 19.99: 19.99, '1,250': 1250 }, invalid: ['12q', '9000'] },
    gross: { label: 'Gross', valid: { 100: 100, '59.50': 59.5 }, invalid: ['-5'] },
    quantity: { label: 'Quantity', valid: { 3: 3, 12: 12 }, invalid: ['', '100'] },
    due: {
      label: 'Due',
      valid: { '3/9/2027': '2027-03-09', '12/31/2027': '2027-12-31' },
      invalid: ['2/30/2027'],
    },
    phone: { label: 'Phone', valid: { 2025550143: '2025550143', '': null }, invalid: ['202'] },
  },
  submit: 'Save',
  reset: 'Reset',
  derived: {
    gross: ({ net }) => scaled(net, 1.19),
    net: ({ gross }) => scaled(gross, 1 / 1.19),
    total: ({ gross, quantity }) => scaled(gross, quantity),
  },
  actions: { 'Open the Notes tab': { click: 'Notes' }, 'Open the Contact tab': { click: 'Contact' } },
};

const FIRST = { net: 10, gross: 11.9, quantity: 1, due: '2027-01-15', phone: null };
const RULES = {
  net: { locale: 'en-US', min: 0, max: 5000 },
  gross: { locale: 'en-US', min: 0 },
  quantity: { locale: 'en-US', max: 99, required: true },
  due: { locale: 'en-US' },
  phone: {},
};
const PHONE = '(###) ###-####';
const SHOWN = (tab) => Object.keys(FIRST).filter((name) => name !== 'phone' || tab === 'Contact');

const linked = (name, value, rate = 1.19) => ({
  [name]: value,
  ...(name === 'net' && { gross: scaled(value, rate) }),
  ...(name === 'gross' && { net: scaled(value, 1 / 1.19) }),
});
const withTotal = (values) => ({ ...values, total: scaled(values.gross, values.quantity) });

function inputOf({ DateInput, MaskInput, NumberInput }, name) {
  if (name === 'phone') return [MaskInput, { mask: PHONE }];
  return [
    name === 'due' ? DateInput : NumberInput,
    { ...RULES[name], ...(/net|gross/.test(name) && { currency: 'USD' }) },
  ];
}

/** `bug` plants one fault in the application's own code. */
export function ReactOrder({ send, bug }) {
  const [values, setValues] = useState(FIRST);
  const [tab, setTab] = useState('Contact');
  const [round, setRound] = useState(0);
  const payloadOf = (all) => ({
    ...withTotal(all),
    ...{
      truncates: { net: Math.trunc(all.net) },
      swaps: { net: all.gross, gross: all.net },
      drops: { due: undefined },
      sendsText: { quantity: String(all.quantity) },
      totalsNet: { total: scaled(all.net, all.quantity) },
    }[bug],
  });
  const stale = useCallback(
    () => send(payloadOf(values)),
    [values.net, values.gross, values.due, values.phone],
  );
  const save = bug === 'staleClosure' ? stale : () => send(payloadOf(values));
  const change = (name) => (value) => {
    if (bug === 'ignoresEmpty' && value === null) return;
    setValues((before) => ({ ...before, ...linked(name, value, bug === 'wrongRate' ? 1.2 : 1.19) }));
  };
  const field = (name) => {
    const [Input, props] = inputOf({ DateInput, MaskInput, NumberInput }, name);
    const model =
      bug === 'ignoresEmpty' && name === 'phone' ? { defaultValue: values[name] } : { value: values[name] };
    const lax = bug === 'noBound' && { max: undefined };
    return h(
      'label',
      { key: name + round },
      ORDER.fields[name].label,
      h(Input, { ...props, ...lax, ...model, onValueChange: change(name) }),
    );
  };
  const tabType = bug === 'tabSubmits' ? undefined : 'button';
  return h(
    'form',
    {
      noValidate: true,
      onSubmit: (event) => (event.preventDefault(), bug === 'neverSends' || save()),
      onReset() {
        setValues((before) => ({ ...FIRST, ...(bug === 'partialReset' && { due: before.due }) }));
        if (bug !== 'resetKeepsDraft') setRound(round + 1);
      },
    },
    ['Contact', 'Notes'].map((name) =>
      h('button', { key: name, type: tabType, onClick: () => setTab(name) }, name),
    ),
    SHOWN(tab).map(field),
    h('button', { type: 'reset' }, 'Reset'),
    h('button', bug === 'unmarkedButton' ? { type: 'button', onClick: save } : {}, 'Save'),
  );
}

const FORMATS = { due: date(), phone: mask(PHONE), quantity: number() };
const dollars = number({ style: 'currency', currency: 'USD' });

function Controlled({ name, ...options }) {
  const format = FORMATS[name] ?? dollars;
  const { inputProps, fieldState } = useFieldController({
    ...RULES[name],
    ...options,
    name,
    format,
    keepTyped: true,
  });
  return h(
    'p',
    {},
    h('input', { 'aria-label': ORDER.fields[name].label, ...inputProps }),
    fieldState.error?.message,
  );
}

export function HookFormOrder({ send }) {
  const { control, handleSubmit, reset, setValue } = useForm({ defaultValues: FIRST });
  const [tab, setTab] = useState('Contact');
  const link = (name) => (value) =>
    Object.entries(linked(name, value)).forEach(([other, next]) => other !== name && setValue(other, next));
  return h(
    'form',
    { noValidate: true, onSubmit: handleSubmit((values) => send(withTotal(values))) },
    ['Contact', 'Notes'].map((name) =>
      h('button', { key: name, type: 'button', onClick: () => setTab(name) }, name),
    ),
    SHOWN(tab).map((name) => h(Controlled, { key: name, name, control, onChange: link(name) })),
    h('button', { type: 'button', onClick: () => reset() }, 'Reset'),
    h('button', {}, 'Save'),
  );
}

/** It has no `<form>`, and its fields behave as they do without `keepTyped`: a bad entry is discarded on leaving. */
export const VueOrder = {
  props: ['send'],
  setup({ send }) {
    const [values, tab, round] = [vue.reactive({ ...FIRST }), vue.ref('Contact'), vue.ref(0)];
    const field = (name) => {
      const [Input, props] = inputOf(inVue, name);
      const model = {
        modelValue: values[name],
        'onUpdate:modelValue': (value) => Object.assign(values, linked(name, value)),
      };
      return vue.h('label', { key: name + round.value }, [
        ORDER.fields[name].label,
        vue.h(Input, { ...props, ...model, keepTyped: false }),
      ]);
    };
    const reset = () => (Object.assign(values, FIRST), round.value++);
    return () =>
      vue.h('div', { role: 'dialog' }, [
        ...['Contact', 'Notes'].map((name) => vue.h('button', { onClick: () => (tab.value = name) }, name)),
        ...SHOWN(tab.value).map(field),
        vue.h('button', { 'data-fieldwright-exempt': '', onClick: reset }, 'Reset'),
        vue.h('button', { 'data-fieldwright-submit': '', onClick: () => send(withTotal(values)) }, 'Save'),
      ]);
  },
};
