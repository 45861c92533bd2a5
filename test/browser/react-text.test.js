import { describe, expect, it } from 'vitest';
import { useReactPage } from './react-page.js';

// React's `onChange` gives the text, so its last one has to be the one on show.

const { person, read, opens, enters } = useReactPage(`
  import { useForm } from 'react-hook-form';
  import { FieldInput, useField } from 'fieldwright/react';

  function OnChange(options) {
    const onChange = (event) => (window.last = event.target.value);
    return <form onSubmit={cancel}><input id="field" {...useField(options).inputProps} onChange={onChange} /></form>;
  }
  function Register(options) {
    const { register, watch } = useForm();
    const { inputProps } = useField(options);
    const registered = register('n');
    window.last = watch('n');
    const ref = (input) => (inputProps.ref(input), registered.ref(input));
    return <form onSubmit={cancel}><input id="field" {...registered} ref={ref} /></form>;
  }
  function Component(options) {
    const onChange = (event) => (window.last = event.target.value);
    return <FieldInput id="field" options={options} onChange={onChange} />;
  }
  function OnInput(options) {
    return <FieldInput id="field" options={options} onInput={(event) => (window.last = event.target.value)} />;
  }
  const cancel = (event) => event.preventDefault();
  const apps = { OnChange, Register, Component, OnInput };
`);

const german = `format: fw.number({ locale: 'de-DE' })`;
const dollars = `format: fw.number({ locale: 'en-US', style: 'currency', currency: 'USD' })`;

describe.each(['OnChange', 'Register', 'Component', 'OnInput'])('%s', (app) => {
  it.each([
    ['12.50', 'Enter', '12,5', german],
    ['12.50', 'Tab', '12,5', german],
    ['12.50', 'Enter', '12,5', `${german}, keepTyped: true`],
    ['12.50', 'Enter', '12,5', `${german}, defaultValue: 12.5`],
    ['12.50', 'Enter', '12,5', `${german}, commitOnValidEdit: true`],
    ['12.50', 'Tab', '12,5', `${german}, commitOnValidEdit: true`],
    ['12.50', 'Enter', '12,5', `${german}, onCommit: async () => {}`],
    ['12.50', 'Enter', '13', `${german}, onCommit: async () => 13`],
    ['12.50', 'Escape', '7', `${german}, defaultValue: 7`],
    ['9000', 'Tab', '7', `${german}, defaultValue: 7, max: 5000`],
    ['9000', 'Enter', '5.000', `${german}, max: 5000, outOfRange: 'clamp'`],
    ['12.5', 'Enter', '$12.50', dollars],
    ['3.9.27', 'Enter', '03.09.2027', `format: fw.date({ locale: 'de-DE' })`],
    ['2*6', 'Enter', '12', `format: fw.calculator(fw.number({ locale: 'de-DE' }))`],
  ])('hears of %s and %s as %s, with %s', async (keys, key, text, options) => {
    await opens(app, `{ ${options} }`);
    await enters(keys);
    await person.presses(key);
    expect([await read('last'), await person.text()]).toEqual([text, text]);
  });
});
