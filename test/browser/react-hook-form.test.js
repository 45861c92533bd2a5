import { describe, expect, it } from 'vitest';
import { useReactPage } from './react-page.js';

const { person, act, read, opens, enters } = useReactPage(`
  import { zodResolver } from '@hookform/resolvers/zod';
  import { number } from 'fieldwright';
  import { useFieldController } from 'fieldwright/react-hook-form';
  import { memo } from 'react';
  import { FormProvider, useFieldArray, useForm, useFormState, useWatch } from 'react-hook-form';
  import { z } from 'zod';

  const Field = memo(function Field({ id = 'field', ...options }) {
    const onError = (error) => errors.push(error.message);
    const { inputProps, fieldState } = useFieldController({ format: number({ locale: 'en-US' }), max: 5000, onError, ...options });
    window.renders++;
    return <div><input id={id} {...inputProps} /><p>{fieldState.error?.message}</p></div>;
  });
  function State({ control }) {
    const { isDirty, isValid, touchedFields, submitCount } = useFormState({ control });
    window.state = { isDirty, isValid, touched: !!touchedFields.amount, submitCount, watched: useWatch({ control, name: 'amount' }) };
  }
  function useSubmit(form) {
    window.form = form;
    return (window.submit = form.handleSubmit((values) => saved.push(values), (found) => changes.push(Object.keys(found))));
  }
  const SCHEMA = z.object({ amount: z.number().min(10, 'Too little.').nullish() });

  function Form({ resolved, first = { amount: 100 }, settings, ...options }) {
    const form = useForm({ defaultValues: first, resolver: resolved ? zodResolver(SCHEMA) : undefined, ...settings });
    const submit = useSubmit(form);
    return (
      <form noValidate onSubmit={submit}>
        <button id="save">Save</button>
        <button id="plain" type="button" onClick={submit}>Save</button>
        <Field control={form.control} name="amount" {...options} />
        <State control={form.control} />
      </form>
    );
  }
  function Rows() {
    const form = useForm({ defaultValues: { rows: [{ n: 1 }, { n: 2 }, { n: 3 }] } });
    window.rows = useFieldArray({ control: form.control, name: 'rows' });
    useSubmit(form);
    return (
      <FormProvider {...form}>
        {rows.fields.map(({ id }, index) => <Field key={id} id={'row' + index} name={'rows.' + index + '.n'} />)}
      </FormProvider>
    );
  }
  const apps = { Form, Rows };
`);

const message = () => read('document.querySelector("p").textContent');
const focused = () => read('document.activeElement.id');
const TOO_HIGH = 'Enter 5,000 or less.';
const DATE = 'format: fw.date({ locale: "en-US" }), max: undefined';

const GESTURES = {
  Enter: () => person.focuses().then(() => person.presses('Enter')),
  'a submit button': () => person.clicks('#save'),
  'a plain button': () => person.clicks('#plain'),
  code: () => act('submit()'),
};

describe.each([false, true])('with a resolver: %s', (resolved) => {
  const opensForm = (more = '') => opens('Form', `{ resolved: ${resolved}, ${more} }`);

  describe.each(Object.entries(GESTURES))('by %s', (_, submits) => {
    it('fails for an invalid draft, takes focus there, and then sends the mended one', async () => {
      await opensForm();
      await enters('9000');
      await submits();
      expect(await read('[saved, changes, state.submitCount]')).toEqual([[], [['amount']], 1]);
      expect([await person.text(), await message(), await focused()]).toEqual(['9,000', TOO_HIGH, 'field']);
      await enters('900');
      await submits();
      expect([await read('saved'), await message()]).toEqual([[{ amount: 900 }], '']);
    });

    it.each([
      ['an adjustment', '', '1/2', 12],
      ['a discard', 'policy: "REVERT"', '250', 100],
    ])('fails once for %s, and stays valid', async (_, options, keys, amount) => {
      await opensForm(options);
      await enters(keys);
      if (options) await person.leaves();
      await submits();
      expect(await read('[saved, changes, state.isValid]')).toEqual([[], [['amount']], true]);
      expect(await message()).toContain(`“${keys}”`);
      await submits();
      expect(await read('saved')).toEqual([{ amount }]);
    });
  });

  it('fails for an unreadable draft in an optional field that was empty', async () => {
    await opensForm(`first: {}, ${DATE}`);
    await enters('02/3');
    expect([await message(), await read('state.isValid')]).toEqual(['', false]);
    await act('submit()');
    expect(await read('[saved, changes]')).toEqual([[], [['amount']]]);
    expect(await read('form.trigger()')).toBe(false);
    await person.presses('Escape');
    await act('submit()');
    expect(await read('saved')).toEqual([{}]);
  });

  it('follows the text with isValid and isDirty, and tells watchers at a commit', async () => {
    await opensForm();
    expect(await read('state')).toMatchObject({ isDirty: false, isValid: true, touched: false });
    await enters('900');
    expect(await read('state')).toMatchObject({ isDirty: true, isValid: true, watched: 100 });
    await person.types('0');
    expect(await read('state')).toMatchObject({ isDirty: true, isValid: false });
    await person.presses('Escape');
    expect(await read('state')).toMatchObject({ isDirty: false, isValid: true, watched: 100 });
    await enters('250').then(person.leaves);
    expect(await read('state')).toMatchObject({ isDirty: true, touched: true, watched: 250 });
  });

  it('renders for no key that leaves the error as it was', async () => {
    await opensForm();
    await act('renders = 0');
    await enters('900');
    expect(await read('renders')).toBe(0);
    await person.types('0');
    await act('renders = 0');
    await person.types('000');
    expect([await read('renders'), await message()]).toEqual([0, TOO_HIGH]);
  });

  it.each(['form.reset()', 'form.resetField("amount")', 'form.setValue("amount", 100)'])(
    'drops a bad draft at %s, and still guards the form afterwards',
    async (script) => {
      await opensForm();
      await enters('9000');
      await act(script);
      expect([await person.text(), await message(), await read('state.isValid')]).toEqual(['100', '', true]);
      await enters('9000');
      await person.clicks('#plain');
      expect([await read('saved'), await focused()]).toEqual([[], 'field']);
    },
  );

  it.each([
    ['Promise.resolve()', [{ amount: 250 }], ''],
    ['Promise.reject(new Error("Refused."))', [], 'Refused.'],
    ['Promise.resolve(240)', [], 'The value was changed to 240. You entered “250”.'],
  ])('waits for a save that ends as %s', async (end, saved, said) => {
    await opensForm(`onCommit: () => new Promise((done) => (window.finish = done))`);
    await enters('250');
    await act('submit()');
    expect(await read('[saved, changes]')).toEqual([[], []]);
    await act(`finish(${end})`);
    expect([await read('saved'), await message()]).toEqual([saved, said]);
  });

  it('leaves a disabled field out', async () => {
    await opensForm('first: { amount: 9000 }, disabled: true');
    await act('submit()');
    expect([await read('saved'), await person.attribute('disabled')]).toEqual([[{}], '']);
  });
});

it("shows the resolver's error, and marks the input", async () => {
  await opens('Form', '{ resolved: true }');
  await enters('5\n');
  expect([await message(), await person.attribute('aria-invalid')]).toEqual(['Too little.', 'true']);
});

it("runs the application's rules, after the field's own", async () => {
  const rules = '{ required: "Needed.", validate: (day) => day > "2027" || "Too early." }';
  await opens('Form', `{ first: {}, ${DATE}, rules: ${rules} }`);
  await act('submit()');
  expect(await message()).toBe('Needed.');
  await enters('02/30/2027\n');
  expect(await message()).toContain('28 days');
  await enters('02/03/2026\n');
  expect([await message(), await read('saved')]).toEqual(['Too early.', []]);
});

it.each(['form.reset()', 'form.resetField("amount")'])('clears an unreadable draft at %s', async (script) => {
  await opens('Form', `{ first: { amount: null }, ${DATE} }`);
  await enters('02/3').then(person.leaves);
  await act(script);
  expect([await person.text(), await message()]).toEqual(['', '']);
});

it('takes new defaults at a reset, but not over a draft that is to be kept', async () => {
  await opens('Form');
  await act('form.reset({ amount: 1234 })');
  expect([await person.text(), await read('state.isDirty')]).toEqual(['1,234', false]);
  await enters('25');
  await act('form.reset({ amount: 7 }, { keepDirtyValues: true })');
  await person.types('0\n');
  expect(await read('saved')).toEqual([{ amount: 250 }]);
});

it('takes focus from setFocus, after a reset too', async () => {
  await opens('Form');
  await act('form.reset()');
  await act('form.setFocus("amount")');
  expect(await focused()).toBe('field');
});

it("is not dirty when it is emptied again, if its default is ''", async () => {
  await opens('Form', '{ first: { amount: "" } }');
  await enters('5').then(person.leaves);
  await enters('');
  await person.leaves();
  expect(await read('[state.isDirty, errors]')).toEqual([false, []]);
});

it('fails for a value of the wrong kind, until it is entered again', async () => {
  await opens('Form', '{ first: { amount: "five" } }');
  await act('submit()');
  expect([await message(), await read('[saved, errors.length]')]).toEqual([
    expect.stringContaining('cannot be shown'),
    [[], 1],
  ]);
  await enters('5\n');
  expect(await read('saved')).toEqual([{ amount: 5 }]);
});

it('shows its default under shouldUnregister', async () => {
  await opens('Form', '{ first: {}, defaultValue: 1234, settings: { shouldUnregister: true } }');
  await act('submit()');
  expect([await person.text(), await read('saved')]).toEqual(['1,234', [{ amount: 1234 }]]);
});

describe('in a field array', () => {
  const texts = () => read('[...document.querySelectorAll("input")].map((input) => input.value)');
  const sent = () => act('submit()').then(() => read('saved.map(({ rows }) => rows.map(({ n }) => n))'));

  it('moves a bad draft and its error with the row', async () => {
    await opens('Rows');
    await enters('9000', '#row2');
    await act('rows.remove(0)');
    await act('rows.swap(0, 1)');
    expect([await texts(), await sent(), await message()]).toEqual([['9,000', '2'], [], TOO_HIGH]);
    await enters('900', '#row0');
    expect([await sent(), await message()]).toEqual([[[900, 2]], '']);
  });

  it.each([
    ['77', 0, [2, 3]],
    ['77', 2, [1, 2]],
    ['9000', 1, [1, 3]],
  ])('lets the draft %s go with row %i', async (keys, index, left) => {
    await opens('Rows');
    await enters(keys, `#row${index}`);
    await act(`rows.remove(${index})`);
    expect([await texts(), await sent()]).toEqual([left.map(String), [left]]);
  });

  it('focuses a new row', async () => {
    await opens('Rows');
    await act('rows.prepend({ n: null })');
    await person.types('8');
    expect(await sent()).toEqual([[8, 1, 2, 3]]);
  });
});
