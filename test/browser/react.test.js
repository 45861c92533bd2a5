import { date, number } from 'fieldwright';
import { FieldInput } from 'fieldwright/react';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import { useReactPage } from './react-page.js';

const { person, act, read, opens, enters } = useReactPage(`
  import { Profiler, startTransition, useEffect, useRef, useState } from 'react';
  import { maxLength, number } from 'fieldwright';
  import { FieldInput, useField } from 'fieldwright/react';
  import { Payment as Calendar } from 'docs/frameworks/calendar.md';
  import { Field as MuiField } from 'docs/frameworks/mui.md';

  const inline = () => ({
    format: { ...number({ locale: 'en-US' }) },
    filters: [maxLength(20)],
    validate: () => null,
    onError: (error) => errors.push(error.message),
  });
  const ECHOES = { now: (set) => set(), never() {}, late: (set) => setTimeout(set, 60), transition: startTransition };

  function Form({ first = 5, echo = 'now', action, uncontrolled, merged, autosave, ...options }) {
    const [value, setValue] = useState(first);
    const [more, setMore] = useState({});
    const { shown = true, ...changed } = more;
    const onChange = (next) => (changes.push(next), uncontrolled || ECHOES[echo](() => setValue(next)));
    const model = uncontrolled ? { defaultValue: value } : { value };
    const { inputProps, messageRef, field, choose } = useField({ ...inline(), ...model, onChange, ...options, ...changed });
    Object.assign(window, { field, choose, setValue, setMore });
    window.renders++;
    useEffect(() => void (autosave && value !== first && document.forms[0].requestSubmit()), [value]);
    const save = (event) => (event.preventDefault(), saved.push(value));
    return (
      <form noValidate {...(action ? { action: (data) => action(value, data) } : { onSubmit: save })}>
        <button id="save">Save</button>
        {shown && <input id="field" name="n" {...inputProps} ref={merged ? (input) => inputProps.ref(input) : inputProps.ref} />}
        <p ref={merged ? (element) => messageRef(element) : messageRef} />
      </form>
    );
  }
  function Watching() {
    const { inputProps, snapshot } = useField(inline());
    return <><input id="field" {...inputProps} /><output>{snapshot.text}</output></>;
  }
  const Text = ({ of }) => <output>{of.snapshot.text}</output>;
  function WatchedByChild() {
    const result = useField(inline());
    return <><input id="field" {...result.inputProps} /><Text of={result} /></>;
  }
  function Input(first) {
    const [props, setProps] = useState(first);
    Object.assign(window, { setProps, ref: useRef() });
    return (
      <Profiler id="input" onRender={() => window.renders++}>
        <FieldInput id="field" ref={window.ref} options={{ ...inline(), max: 5000 }} onValueChange={(next) => changes.push(next)} {...props} />
      </Profiler>
    );
  }
  function Mui({ first }) {
    const [value, setValue] = useState(first);
    window.setValue = setValue;
    return <MuiField label="Amount" format={number()} max={5000} value={value} onChange={setValue} />;
  }
  function OwnError({ shows }) {
    const [value, onChange] = useState(5);
    const { inputProps, snapshot } = useField({ ...inline(), max: 5000, value, onChange });
    return (
      <form noValidate onInvalid={() => errors.push('bubble')}>
        <input id="field" aria-describedby="error" {...inputProps} />
        <p id="error" hidden={!shows}>{snapshot.error?.message}</p>
      </form>
    );
  }
  const apps = { OwnError, Form, Watching, WatchedByChild, Input, Mui, Calendar };
`);

const message = () => person.page.textContent('form p');
const SUBMIT = 'document.forms[0].requestSubmit()';

describe('useField', () => {
  it('emits nothing on mount, and keeps a draft and its undo through renders with new options', async () => {
    await opens('Form');
    await person.focuses();
    await person.presses('End');
    await person.types('000.');
    await act('setMore({})');
    expect([await person.sees(), await read('changes')]).toEqual(['5,000.|', []]);
    await person.presses('Control+z', '1', 'Enter');
    expect(await read('changes')).toEqual([51]);
  });

  it.each([
    ['1.000.000', 1000000, null],
    ['(45)', -45, null],
    ['1/2', 12, { text: '1/2', reason: 'dropped' }],
  ])('reads %s as one run of keys, with a render after each', async (keys, value, adjusted) => {
    await opens('Form', '{ first: null }');
    await person.focuses();
    for (const key of keys) await person.types(key).then(() => act('setMore({})'));
    await person.leaves();
    expect(await person.snapshot()).toMatchObject({ value, adjusted });
  });

  it('judges the draft by the latest validator, and forgets an option that has gone', async () => {
    await opens('Form');
    await enters('7');
    await act('setMore({ validate: () => "No.", max: 6 })');
    expect(await message()).toBe('Enter 6 or less.');
    await act('setMore({ validate: () => "No." })');
    expect(await message()).toBe('No.');
  });

  it("takes a parent's new value, but not over a draft", async () => {
    await opens('Form');
    await act('setValue(7)');
    expect(await person.text()).toBe('7');
    await enters('71');
    await act('setValue(9)');
    expect(await person.snapshot()).toMatchObject({ text: '71', conflict: { value: 9 } });
    expect(await read('changes')).toEqual([]);
  });

  it('passes over echoes that come late', async () => {
    await opens('Form', '{ echo: "never", echoTimeout: 60000 }');
    await enters('51');
    await act('field.commit(); field.insert("2"); field.commit(); field.insert("3"); setValue(51)');
    expect(await person.snapshot()).toMatchObject({ text: '5,123', value: 512, conflict: null });
    await act('setValue(512)');
    expect(await person.snapshot()).toMatchObject({ value: 512, conflict: null });
    expect(await read('changes')).toEqual([51, 512]);
  });

  it("goes back to the parent's value if it never takes the change, and submits neither", async () => {
    await opens('Form', '{ echo: "never", echoTimeout: 300 }');
    await enters('51');
    await act(SUBMIT);
    await expect.poll(person.text).toBe('5');
    expect(await read('[changes, saved]')).toEqual([[51], []]);
  });

  it('has rendered a draft by the time that requestSubmit() calls the handler', async () => {
    await opens('Form');
    await enters('250');
    expect(await person.run(`${SUBMIT}; [...saved]`)).toEqual([250]);
  });

  it.each([
    ['no bubble over an error that the page shows', true, []],
    ['a bubble for an error that the page hides', false, ['bubble']],
  ])('stops a submit with %s', async (_, shows, bubbles) => {
    await opens('OwnError', `{ shows: ${shows} }`);
    await enters('9000');
    await person.presses('Enter');
    expect(await read('errors')).toEqual(bubbles);
  });

  it('can be submitted from an effect at each change', async () => {
    await opens('Form', '{ autosave: true }');
    await enters('250').then(person.leaves);
    expect(await read('saved')).toEqual([250]);
  });

  it.each(['late', 'transition'])('holds a submit for a parent whose change is %s', async (echo) => {
    await opens('Form', `{ echo: '${echo}', echoTimeout: 60000 }`);
    await enters('250');
    await act(SUBMIT);
    await expect.poll(() => read('saved')).toEqual([250]);
  });

  it('renders for no key, unless the snapshot is read', async () => {
    await opens('Form', '{ max: 5000 }');
    await act('renders = 0');
    await enters('9x000');
    expect([await read('renders'), await message()]).toEqual([0, 'Enter 5,000 or less.']);
  });

  it.each(['Watching', 'WatchedByChild'])('keeps the snapshot up to date in %s', async (app) => {
    await opens(app);
    await enters('1234');
    expect(await read('document.querySelector("output").value')).toBe('1,234');
  });

  it('tells an inspector of one field under StrictMode', async () => {
    await opens('Form', '{ inspect: (event) => event.type === "@xstate.actor" && saved.push(1) }');
    expect(await read('saved')).toEqual([1]);
  });
});

describe("a form's reset", () => {
  it('leaves a controlled field alone, so a second save sends the same', async () => {
    await opens('Form', '{ first: 100, action: (value, data) => saved.push([value, data.get("n")]) }');
    await enters('2500\n');
    await act();
    await person.clicks('#save');
    expect(await read('saved')).toEqual(Array(2).fill([2500, '2500']));
    expect([await person.text(), await read('changes')]).toEqual(['2,500', [2500]]);
  });

  it('keeps what is typed into a controlled field while an action runs', async () => {
    await opens('Form', '{ action: () => new Promise((done) => (window.finish = done)) }');
    await enters('25\n0');
    await act('finish()');
    expect(await person.sees()).toBe('250|');
  });

  it('gives an uncontrolled field the default that the action set', async () => {
    await opens('Form', '{ uncontrolled: true, action: (_, data) => setValue(data.get("n") * 2) }');
    await enters('600\n');
    await expect.poll(person.text).toBe('1,200');
    expect(await read('changes')).toEqual([600, 1200]);
  });
});

describe('an input that comes and goes', () => {
  it('stays empty when it is mounted again', async () => {
    await opens('Form', '{ first: 1234, locale: "de-DE" }');
    await enters('');
    await person.leaves();
    await act('setMore({ shown: false })');
    await act('setMore({})');
    expect([await person.text(), await read('changes')]).toEqual(['', [null]]);
  });

  it.each([
    ['COMMIT_OR_REVERT', 'setMore({ shown: false })', [42]],
    ['COMMIT_OR_REVERT', 'unmount()', [42]],
    ['REVERT', 'unmount()', []],
  ])('applies %s to a draft at %s', async (policy, script, changes) => {
    await opens('Form', `{ policy: '${policy}' }`);
    await enters('42');
    await act(script);
    expect(await read('changes')).toEqual(changes);
  });

  it('keeps its binding through a ref that is new at each render', async () => {
    await opens('Form', '{ merged: true, max: 100 }');
    await enters('50');
    await act('setMore({})');
    await person.types('0');
    expect([await person.sees(), await read('changes')]).toEqual(['500|', []]);
    await person.leaves();
    await act('setMore({})');
    await person.clicks('#save');
    expect([await read('saved'), await message()]).toEqual([
      [],
      expect.stringContaining('“500” was discarded'),
    ]);
    await person.clicks('#save');
    expect(await read('saved')).toEqual([5]);
  });
});

describe('a value of the wrong kind', () => {
  const DATE = 'fw.date({ locale: "en-US" })';

  it("is not '', which is empty", async () => {
    await opens('Form', '{ first: "" }');
    expect(await person.snapshot()).toMatchObject({ text: '', value: null, error: null });
    await act('setValue(5)');
    await act('setValue("")');
    expect([await person.text(), await read('[changes, errors]')]).toEqual(['', [[], []]]);
  });

  it.each([
    `first: 1772000000000, format: ${DATE}`,
    `first: new Date(), format: ${DATE}`,
    'first: "five"',
    'first: NaN',
    'first: {}, format: undefined',
    'first: "5", format: { format: (n) => n.toFixed(), parse: (text) => fw.readable(+text) }',
  ])('is an error, said once, that stops a submit: %s', async (props) => {
    await opens('Form', `{ ${props} }`);
    await act('setMore({})');
    await person.clicks('#save');
    expect([await person.text(), await person.attribute('aria-invalid')]).toEqual(['', 'true']);
    expect(await message()).toContain('The saved value cannot be shown here.');
    expect(await read('[errors.length, changes, saved]')).toEqual([1, [], []]);
  });

  it.each([
    [['7'], 7],
    [['7', 'Backspace'], null],
  ])('gives way to the keys %j', async (keys, value) => {
    await opens('Form');
    await act('setValue("five")');
    await person.focuses();
    await person.presses(...keys, 'Enter');
    expect(await read('[errors.length, changes, saved]')).toEqual([1, [value], [value]]);
  });

  it('gives way to an empty value from the parent', async () => {
    await opens('Form', '{ first: "five" }');
    await act('setValue(null)');
    expect([(await person.snapshot()).error, await read('changes')]).toEqual([null, []]);
  });

  it('is not what the old value is, when the format and the value change together', async () => {
    await opens('Form');
    await act(`setMore({ format: ${DATE} }); setValue('2027-03-09')`);
    expect([await person.text(), await read('[changes, errors]')]).toEqual(['03/09/2027', [[], []]]);
    await act('setMore({})');
    expect([await person.text(), await read('errors.length')]).toEqual(['', 1]);
    await act(`setMore({ format: ${DATE} })`);
    expect(await person.snapshot()).toMatchObject({ text: '03/09/2027', error: null });
  });

  it('does not throw on a server', () => {
    const errors = [];
    const options = { format: date({ locale: 'en-US' }), onError: (error) => errors.push(error) };
    expect(renderToString(createElement(FieldInput, { options, value: new Date() }))).toBe(
      '<input value=""/>',
    );
    expect(errors).toEqual([expect.any(TypeError)]);
  });
});

describe('a chosen value', () => {
  it('replaces a draft that has focus, from the calendar of the manual', async () => {
    await opens('Calendar', '{ onSave: (values) => saved.push(values.due) }');
    await enters('02/3', 'label + input');
    await person.clicks('[data-day="2027-03-17"] button');
    await act(SUBMIT);
    expect([await person.text('label + input'), await read('saved')]).toEqual(['03/17/2027', ['2027-03-17']]);
  });

  it('is judged and saved as a typed one is', async () => {
    await opens('Form', '{ max: 5000, onCommit: (value) => void saved.push(value) }');
    await act('choose(9000)');
    expect([await person.text(), await message()]).toEqual(['9,000', 'Enter 5,000 or less.']);
    await act('choose(1234.5); choose(null)');
    expect(await read('[changes, saved]')).toEqual(Array(2).fill([1234.5, null]));
  });
});

describe('FieldInput', () => {
  it('forwards its ref and props, and renders for no key', async () => {
    await opens('Input', '{ className: "wide", onChange: (event) => saved.push(event.target.value) }');
    await act('renders = 0');
    await enters('1234\n');
    expect(await read('[ref.current.className, renders, changes, saved]')).toEqual([
      'wide',
      0,
      [1234],
      ['1', '12', '123', '1,234'],
    ]);
  });

  it('is invalid while either the application or the field says so', async () => {
    const seen = [];
    const look = async () => seen.push(await read('ref.current.getAttribute("aria-invalid")'));
    await opens('Input', '{ "aria-invalid": true }').then(look);
    await enters('9000').then(look);
    await act('setProps({ "aria-invalid": false })').then(look);
    await enters('9').then(look);
    await act('setProps({ "aria-invalid": true })').then(look);
    expect(seen).toEqual(['true', 'true', 'true', 'false', 'true']);
  });

  it.each(['null', '""', '5'])("moves MUI's label for a value from code, starting with %s", async (first) => {
    const shrunk = () => read('document.querySelector("label").dataset.shrink');
    await opens('Mui', `{ first: ${first} }`);
    expect(await shrunk()).toBe(String(first === '5'));
    await act('setValue(1234)');
    expect([await person.text('input'), await shrunk()]).toEqual(['1,234', 'true']);
    await act('setValue(null)');
    expect([await person.text('input'), await shrunk()]).toEqual(['', 'false']);
  });

  it.each([
    ['', '1,234', []],
    ['987', '987', [987]],
  ])('hydrates what the server rendered, with %j typed meanwhile', async (typed, text, emitted) => {
    const props = { id: 'field', options: { format: number({ locale: 'en-US' }) }, defaultValue: 1234 };
    await person.run((html) => window.prepare(html), renderToString(createElement(FieldInput, props)));
    expect(await person.text()).toBe('1,234');
    if (typed) await person.page.fill('#field', typed);
    await person.leaves();
    await act('render("Input", { defaultValue: 1234 }, true)');
    await person.page.waitForSelector('[data-state]');
    expect([await person.text(), await read('changes')]).toEqual([text, emitted]);
  });
});
