import { describe, expect, it } from 'vitest';
import { useReactPage } from './react-page.js';

const SCRIPT = `
  import { zodResolver } from '@hookform/resolvers/zod';
  import { number } from 'fieldwright';
  import { useFieldController } from 'fieldwright/react-hook-form';
  import { memo, useState } from 'react';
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
  function Tabs({ resolved, first = { amount: 100 }, settings, ...options }) {
    const form = useForm({ defaultValues: first, resolver: resolved ? zodResolver(z.object({ amount: z.any().optional() })) : undefined, ...settings });
    const [shown, setShown] = useState(true);
    const submit = useSubmit(form);
    return (
      <form noValidate onSubmit={submit}>
        <button id="save">Save</button>
        <button id="plain" type="button" onClick={submit}>Save</button>
        <button id="tab" type="button" onClick={() => setShown(!shown)}>Tab</button>
        {shown && <Field control={form.control} name="amount" {...options} />}
      </form>
    );
  }
  function Window() {
    const form = useForm({ defaultValues: { rows: [{ n: 1 }, { n: 2 }, { n: 3 }] } });
    window.rows = useFieldArray({ control: form.control, name: 'rows' });
    const [count, setCount] = useState(3);
    window.setCount = setCount;
    const submit = useSubmit(form);
    return (
      <FormProvider {...form}>
        <button id="plain" onClick={submit}>Save</button>
        {rows.fields.slice(0, count).map(({ id }, index) => <Field key={id} id={'row' + index} name={'rows.' + index + '.n'} />)}
      </FormProvider>
    );
  }
  function Lacking({ member }) {
    const { control } = useForm();
    const lacking = Object.defineProperties({}, { ...Object.getOwnPropertyDescriptors(control), [member]: { value: undefined } });
    try {
      useFieldController({ control: lacking, name: 'amount' });
    } catch (error) {
      errors.push(error.message);
    }
  }
  const apps = { Form, Rows, Tabs, Window, Lacking };
`;

/** Declares the tests for one installed copy of react-hook-form. */
export function reactHookFormCases(copy) {
  // 7.55 wakes every subscriber, `useWatch` too, when the form turns dirty or is validated.
  const isOldest = copy.endsWith('oldest');
  const { person, act, read, opens, enters } = useReactPage(SCRIPT, { alias: { 'react-hook-form': copy } });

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
      it('fails for an entry under min, whose error has waited for more digits', async () => {
        await opensForm('keepTyped: true, min: 50, settings: { mode: "onChange" }');
        await enters('30');
        expect(await message()).toBe('');
        await submits();
        expect([await read('saved'), await message()]).toEqual([[], 'Enter 50 or more.']);
      });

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

      if (submits === GESTURES.code) return;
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

    it('sends a valid draft from code, and leaves its text and its run alone', async () => {
      await opensForm('format: fw.number({ locale: "en-US", style: "currency", currency: "USD" })');
      await enters('12');
      await act('submit().then(() => form.reset(saved[0]))');
      expect([await read('saved'), await person.sees()]).toEqual([[{ amount: 12 }], '$12|']);
      await person.types('50');
      await person.clicks('#save');
      expect(await read('saved')).toEqual([{ amount: 12 }, { amount: 1250 }]);
    });

    it('fails from code for a notice, which still stops the person once', async () => {
      await opensForm();
      await enters('50k');
      for (let times = 0; times < 2; times++) await act('submit()');
      await person.clicks('#plain');
      expect([await read('saved'), await focused()]).toEqual([[], 'field']);
      await person.clicks('#plain');
      expect(await read('saved')).toEqual([{ amount: 50 }]);
    });

    it('keeps an unreadable draft through a reset that keeps the values', async () => {
      await opensForm(`first: { amount: "2027-03-09" }, ${DATE}`);
      await enters('02/30/2027');
      await act('form.reset(undefined, { keepValues: true })');
      await person.clicks('#plain');
      expect([await read('saved'), await person.text()]).toEqual([[], '02/30/2027']);
    });

    describe('a field that unmounts', () => {
      const opensTabs = (more = '') => opens('Tabs', `{ resolved: ${resolved}, ${more} }`);
      const notes = () =>
        read('[...document.querySelectorAll("[data-fieldwright-note]")].map((note) => note.textContent)');
      const ENTRIES = [
        ['9000', '', 100],
        ['5k', '', 5],
        ['02/30/2027', `first: { amount: "2027-03-09" }, ${DATE}`, '2027-03-09'],
      ];

      describe.each([
        ['#save', 1],
        ['#plain', 1],
        ['#save', 2],
        ['#plain', 2],
      ])('with %s after %i switches', (button, switches) => {
        it.each(ENTRIES)('tells of %s, and fails once', async (keys, options, amount) => {
          await opensTabs(options);
          await enters(keys);
          for (let count = 0; count < switches; count++) await person.clicks('#tab');
          expect(await notes()).toEqual([
            expect.stringMatching(switches === 1 ? /^amount: Your entry/ : /^Your entry/),
          ]);
          await act('submit()');
          await person.clicks(button);
          expect(await read('[saved, changes]')).toEqual([[], [['amount'], ['amount']]]);
          await person.clicks(button);
          expect(await read('saved')).toEqual([{ amount }]);
          expect(await notes()).toEqual([]);
        });
      });

      it.each([
        ['a reset', '', () => act('form.reset()'), { amount: 100 }],
        ['unregister', '', () => act('form.unregister("amount")'), {}],
        ['shouldUnregister', 'shouldUnregister: true', () => {}, {}],
        ['a new entry', '', () => person.clicks('#tab').then(() => enters('7')), { amount: 7 }],
      ])('has its notice withdrawn by %s', async (_, options, withdraws, values) => {
        await opensTabs(options);
        await enters('9000');
        await person.clicks('#tab');
        await withdraws();
        await person.clicks('#save');
        expect([await read('saved'), await notes()]).toEqual([[values], []]);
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
      expect(await read('state')).toMatchObject({
        isDirty: true,
        isValid: true,
        ...(!isOldest && { watched: 100 }),
      });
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
      if (!isOldest) expect(await read('renders')).toBe(0);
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
        expect([await person.text(), await message(), await read('state.isValid')]).toEqual([
          '100',
          '',
          true,
        ]);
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

  it.each(['form.reset()', 'form.resetField("amount")'])(
    'clears an unreadable draft at %s',
    async (script) => {
      await opens('Form', `{ first: { amount: null }, ${DATE} }`);
      await enters('02/3').then(person.leaves);
      await act(script);
      expect([await person.text(), await message()]).toEqual(['', '']);
    },
  );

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
    // Under StrictMode, the `useController` of 7.55 loses a default that is not the form's.
    const first = isOldest ? 'first: { amount: 1234 }' : 'first: {}, defaultValue: 1234';
    await opens('Form', `{ ${first}, settings: { shouldUnregister: true } }`);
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

  describe('a row that has unmounted with a notice', () => {
    async function losesLastRow() {
      await opens('Window');
      await enters('9000', '#row2');
      await act('setCount(1)');
    }

    it('still fails one submit when another row is removed', async () => {
      await losesLastRow();
      await act('rows.remove(1)');
      await person.clicks('#plain');
      expect(await read('saved')).toEqual([]);
      await person.clicks('#plain');
      expect(await read('saved')).toEqual([{ rows: [{ n: 1 }, { n: 3 }] }]);
    });

    // It waits for nine seconds, and nothing in it depends on the library's version.
    if (!isOldest)
      it('still fails one submit after its note has had its time, with no form to stop', async () => {
        await losesLastRow();
        await person.page.locator('[data-fieldwright-note]').waitFor({ state: 'detached' });
        await person.clicks('#plain');
        expect([await read('saved'), await person.page.getByLabel('Dismiss').count()]).toEqual([[], 1]);
        await person.clicks('#plain');
        expect([(await read('saved')).length, await person.page.getByLabel('Dismiss').count()]).toEqual([
          1, 0,
        ]);
      });

    it('fails none when it is removed itself', async () => {
      await losesLastRow();
      await act('rows.remove(2)');
      await person.clicks('#plain');
      expect(await read('saved')).toEqual([{ rows: [{ n: 1 }, { n: 2 }] }]);
    });
  });

  it.each([
    '_subjects',
    '_names',
    '_fields',
    '_formValues',
    '_defaultValues',
    '_formState',
    '_setValid',
    '_options',
    'setError',
  ])('throws for a control that lacks %s', async (member) => {
    await opens('Lacking', `{ member: '${member}' }`);
    expect(await read('errors[0]')).toContain(`needs "control.${member}"`);
  });
}
