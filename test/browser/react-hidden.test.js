import { date, number, schemaFor } from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { useReactPage } from './react-page.js';

// React keeps what it hides in the page, with no refs and no effects, and a form sends it all the same.

const { person, act, read, opens, enters } = useReactPage(`
  import { Activity, Suspense, use, useState } from 'react';
  import { createPortal } from 'react-dom';
  import { useForm } from 'react-hook-form';
  import { number } from 'fieldwright';
  import { DateInput, FieldInput, NumberInput, useField } from 'fieldwright/react';
  import { useFieldController } from 'fieldwright/react-hook-form';

  const format = number({ locale: 'de-DE' });
  const forever = new Promise(() => {});
  const Waits = () => use(forever);
  const HIDERS = {
    Activity: ({ hidden, children }) => <Activity mode={hidden ? 'hidden' : 'visible'}>{children}</Activity>,
    Suspense: ({ hidden, children }) => <Suspense>{children}{hidden && <Waits />}</Suspense>,
  };
  const Hooked = ({ value, onChange }) => <input id="field" name="n" {...useField({ format, value, onChange }).inputProps} />;

  function Form({ by = 'Activity', input, first = false }) {
    const [[hidden, setHidden], [value, setValue], [present, setPresent]] = [useState(first), useState(1234), useState(true)];
    const [due, setDue] = useState('2027-03-09');
    const onChange = (next) => (changes.push(next), setValue(next));
    const outside = useField({ format, value, onChange });
    Object.assign(window, { setHidden, setValue, setDue, setPresent, outside: outside.field });
    const Hider = HIDERS[by];
    const inputs = {
      NumberInput: <NumberInput id="field" name="n" locale="de-DE" max={5000} value={value} onValueChange={onChange} />,
      FieldInput: <FieldInput id="field" name="n" options={{ format }} value={value} onValueChange={onChange} />,
      useField: <Hooked value={value} onChange={onChange} />,
      'useField outside': <input id="field" name="n" {...outside.inputProps} />,
    };
    return (
      <form noValidate onSubmit={(event) => (event.preventDefault(), saved.push([...new FormData(event.target)]))}>
        <Hider hidden={hidden}>
          {present && <p>{inputs[input]}</p>}
          <DateInput name="due" locale="de-DE" value={due} />
        </Hider>
        <button id="save">Save</button>
      </form>
    );
  }

  const Controlled = ({ control }) => <input id="field" {...useFieldController({ control, name: 'n', format }).inputProps} />;
  function HookForm({ first = false }) {
    const [hidden, setHidden] = useState(first);
    const { control, handleSubmit } = useForm({ defaultValues: { n: 1234 } });
    window.setHidden = setHidden;
    return (
      <form onSubmit={handleSubmit((values) => saved.push(values))}>
        <Activity mode={hidden ? 'hidden' : 'visible'}><Controlled control={control} /></Activity>
        <button id="save">Save</button>
      </form>
    );
  }
  window.container = document.createElement('div');
  const Outside = () => createPortal(<NumberInput locale="de-DE" />, container);
  const apps = { Form, HookForm, Outside };
`);

const locale = 'de-DE';
const schema = schemaFor({
  fields: { n: { format: number({ locale }) }, due: { format: date({ locale }) } },
});
const entries = () => read('[...new FormData(document.forms[0])]');
/** What the server makes of the form as it stands. React renders a hidden tree when it is idle. */
const expectStored = (values) =>
  expect
    .poll(async () => schema['~standard'].validate(new URLSearchParams(await entries())))
    .toEqual({ value: { due: '2027-03-09', ...values } });

const plain = (n) => [
  ['n', n],
  ['due', '2027-03-09'],
];

describe.each(['NumberInput', 'FieldInput', 'useField', 'useField outside'])('%s', (input) => {
  it.each(['Activity', 'Suspense'])('sends its plain value once %s has hidden it', async (by) => {
    await opens('Form', JSON.stringify({ by, input }));
    await enters('2345');
    await person.leaves();
    await act('setHidden(true)');
    expect([await person.page.isVisible('#field'), await entries()]).toEqual([false, plain('2345')]);
    await act('setHidden(false)');
    await enters('3456\n');
    expect(await read('[saved, changes]')).toEqual([[plain('3456')], [2345, 3456]]);
  });

  it('sends what is being typed as it is hidden', async () => {
    await opens('Form', JSON.stringify({ input }));
    await enters('2345');
    await act('setHidden(true)');
    await person.clicks('#save');
    expect(await read('[saved, changes]')).toEqual([[plain('2345')], [2345]]);
  });

  it.each([
    ['has been shown', false],
    ['has never been shown', true],
  ])('follows its value in a hidden Activity that %s', async (_, first) => {
    await opens('Form', JSON.stringify({ input, first }));
    await act('setHidden(true)');
    await expectStored({ n: 1234 });
    await act('setValue(1.234); setDue("2027-04-03")');
    await expectStored({ n: 1.234, due: '2027-04-03' });
    await act('setValue(null)');
    await expectStored({ n: null, due: '2027-04-03' });
    await act('setValue(4321); setDue("2027-03-09")');
    await act('setHidden(false)');
    expect([await person.text(), await entries(), await read('changes')]).toEqual([
      '4.321',
      plain('4321'),
      [],
    ]);
  });
});

it('gives a component that has never been shown its newest text', async () => {
  await opens('Form', '{ input: "FieldInput", first: true }');
  await expectStored({ n: 1234 });
  await act('setValue(7.5)');
  await expect.poll(() => person.text()).toBe('7,5');
});

it('stops one submit for an invalid draft that has been hidden', async () => {
  await opens('Form', '{ input: "NumberInput" }');
  await enters('9000');
  await act('setHidden(true)');
  await person.clicks('#save');
  expect(await read('saved')).toEqual([]);
  await person.clicks('#save');
  expect(await read('saved')).toEqual([plain('1234')]);
});

it.each(['NumberInput', 'useField'])('lets go of a %s that unmounts while it is hidden', async (input) => {
  await opens('Form', JSON.stringify({ input }));
  await act('window.input = document.querySelector("#field"); setHidden(true)');
  await act('setPresent(false)');
  await expect.poll(() => read('[input.isConnected, "state" in input.dataset]')).toEqual([false, false]);
});

it.each([false, true])(
  'keeps react-hook-form’s value in an Activity that starts hidden: %s',
  async (first) => {
    await opens('HookForm', JSON.stringify({ first }));
    if (!first) await enters('2345');
    await act('setHidden(true)');
    await person.clicks('#save');
    await act('setHidden(false)');
    await enters('3456\n');
    expect(await read('saved')).toEqual([{ n: first ? 1234 : 2345 }, { n: 3456 }]);
  },
);

it('keeps an attached input that is not in the page as its text changes', async () => {
  await opens('Outside');
  await act(
    `window.input = container.firstChild; input.value = '1234'; input.dispatchEvent(new Event('focus'))`,
  );
  await act(`input.dispatchEvent(new Event('input', { bubbles: true }))`);
  expect(await read('[input === container.firstChild, input.value]')).toEqual([true, '1.234']);
});
