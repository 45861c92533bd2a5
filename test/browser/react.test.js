import { number } from 'fieldwright';
import { useField } from 'fieldwright/react';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, it } from 'vitest';
import { usePerson } from './person.js';

const person = usePerson(`
  import React, { StrictMode, useState } from 'react';
  import { createRoot, hydrateRoot } from 'react-dom/client';
  import { useController, useForm } from 'react-hook-form';
  import { mask, maxLength, number } from 'fieldwright';
  import { useField } from 'fieldwright/react';

  window.changes = [];
  window.inputs = [];
  const format = () => ({ ...number({ locale: 'en-US' }) });

  function Input(options) {
    const { inputProps, field } = useField({ format: format(), filters: [maxLength(20)], validate: () => null, ...options });
    window.field = field;
    return <input id="field" {...inputProps} onChange={(event) => inputs.push(event.target.value)} />;
  }
  function Parent({ echo }) {
    const [value, setValue] = useState(5);
    window.rerender = useState(0)[1];
    window.setValue = setValue;
    const onChange = (next) => (changes.push(next), echo === 'now' && setValue(next));
    return <Input value={value} onChange={onChange} echoTimeout={echo === 'never' ? 30 : 60000} />;
  }
  function Hooked() {
    const { control, handleSubmit, reset } = useForm({ defaultValues: { phone: '2025550123' } });
    const { field: { value, onChange, onBlur } } = useController({ name: 'phone', control });
    const { inputProps } = useField({ format: mask('(###) ###-####'), value, onChange });
    window.reset = reset;
    return <form onSubmit={handleSubmit((data) => changes.push(data))}><input id="field" {...inputProps} onBlur={onBlur} /></form>;
  }
  const apps = {
    now: <Parent echo="now" />, late: <Parent echo="late" />, never: <Parent echo="never" />, hooked: <Hooked />,
    uncontrolled: <Input defaultValue={1234} onChange={(next) => changes.push(next)} />,
  };
  const strict = (name) => <StrictMode>{apps[name]}</StrictMode>;
  window.render = (name) => void createRoot(document.querySelector('#root')).render(strict(name));
  window.hydrate = (name) => void hydrateRoot(document.querySelector('#root'), strict(name));
`);

const page = (html = '') => `<div id="root">${html}</div><button id="other">Other</button>`;
const changes = () => person.run(() => window.changes);
const act = (script) => person.run(`${script}; new Promise((done) => setTimeout(done, 50))`);

async function opens(name) {
  await person.opens(null, page());
  await person.run((app) => window.render(app), name);
  await person.focuses();
  await person.presses('End');
}

it('emits nothing on mount, and keeps a draft and its undo through renders with new options', async () => {
  await opens('now');
  await person.types('000.');
  await act('rerender(1)');
  expect([await person.sees(), await changes()]).toEqual(['5,000.|', []]);
  expect((await person.run(() => window.inputs)).at(-1)).toBe('5,000.');
  await person.presses('Control+z', '1', 'Enter');
  expect(await changes()).toEqual([51]);
});

it("takes a parent's new value, but not over a draft", async () => {
  await opens('now');
  await act('setValue(7)');
  await person.types('1');
  await act('setValue(9)');
  expect([await person.snapshot(), await changes()]).toMatchObject([
    { text: '71', conflict: { value: 9 } },
    [],
  ]);
});

it('passes over echoes that come late', async () => {
  await opens('late');
  await person.types('1\n2\n3');
  await act('setValue(51)');
  expect(await person.snapshot()).toMatchObject({ text: '5,123', value: 512, conflict: null });
  await act('setValue(512)');
  expect([await person.snapshot(), await changes()]).toMatchObject([
    { value: 512, conflict: null },
    [51, 512],
  ]);
});

it("goes back to the parent's value if the parent never takes the change", async () => {
  await opens('never');
  await person.types('1\n');
  await expect.poll(person.text).toBe('5');
  expect(await changes()).toEqual([51]);
});

it('works with react-hook-form', async () => {
  await opens('hooked');
  await person.presses('Backspace', '9', 'Enter');
  await expect.poll(changes).toEqual([{ phone: '2025550129' }]);
  await act('reset()');
  expect(await person.text()).toBe('(202) 555-0123');
});

it.each([
  ['', '1,234', []],
  ['98765', '98,765', [98765]],
])('hydrates what the server rendered, with %j typed meanwhile', async (typed, text, emitted) => {
  const Input = () =>
    createElement('input', {
      id: 'field',
      ...useField({ format: number({ locale: 'en-US' }), defaultValue: 1234 }).inputProps,
    });
  await person.opens(null, page(renderToString(createElement(Input))));
  expect(await person.text()).toBe('1,234');
  if (typed) await person.page.fill('#field', typed);
  await person.leaves();
  await person.run(() => window.hydrate('uncontrolled'));
  await person.page.waitForSelector('[data-state]');
  await act('');
  expect([await person.text(), await changes()]).toEqual([text, emitted]);
});
