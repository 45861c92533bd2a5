import { date, number } from 'fieldwright';
import { FieldInput, useField } from 'fieldwright/react';
import { createElement as h } from 'react';

// The form of no-script.test.js, which both its server and its page render.

export const STORED = {
  count: 1234,
  weight: 1.234,
  price: 1500,
  rate: 0.07,
  due: '2027-03-09',
  budget: 1234.56,
  note: null,
};

export const fieldsFor = (locale) => ({
  count: { format: number({ locale }) },
  weight: { format: number({ locale }) },
  price: { format: number({ locale, style: 'currency', currency: 'USD' }), max: 10_000 },
  rate: { format: number({ locale, style: 'percent' }) },
  due: { format: date({ locale }), displayFormat: date({ locale, dateStyle: 'long' }) },
  budget: { format: number({ locale }), displayFormat: number({ locale, maximumFractionDigits: 0 }) },
  note: { emptyText: 'None' },
});

/** The hook is not told its input's name. */
const Hooked = ({ name, options, defaultValue }) =>
  h('input', { name, ...useField({ ...options, defaultValue }).inputProps });

export function Order({ locale }) {
  const inputs = Object.entries(fieldsFor(locale)).map(([name, options]) =>
    h(/count|rate/.test(name) ? Hooked : FieldInput, {
      key: name,
      name,
      options,
      defaultValue: STORED[name],
    }),
  );
  return h('form', { method: 'post' }, inputs, h('button', null, 'Save'));
}
