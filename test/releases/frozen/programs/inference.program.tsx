import {
  boundedProperty,
  createField,
  createForm,
  date,
  dateRange,
  list,
  number,
  oneTimeCode,
  schemaFor,
  type Field,
  type Notice,
} from 'fieldwright';
import * as react from 'fieldwright/react';
import { useFieldController } from 'fieldwright/react-hook-form';
import * as vue from 'fieldwright/vue';
import { renderToString } from 'react-dom/server';
import { useForm } from 'react-hook-form';
import { expect, it } from 'vitest';
import { ref } from 'vue';
import { exactly } from '../support/exactly';
import { enter } from '../support/person';

enum Size {
  Small = 'S',
  Large = 'L',
}
type Mode = 'on' | 'off';

/** Calls hooks in a component, and gives what they gave. */
function rendered<Result>(useHooks: () => Result): Result {
  let result!: Result;
  function Probe() {
    result = useHooks();
    return null;
  }
  renderToString(<Probe />);
  return result;
}

it("a field's type comes from its format or its first value", () => {
  const texts = [
    exactly<Field<number>>()(createField({ format: number(), value: 1, validate: (n) => n > 5 && 'Less.' })),
    exactly<Field<string>>()(createField({ format: number({ as: 'string' }), value: '2', min: 0 })),
    exactly<Field<string>>()(createField({ format: date({ locale: 'en-US' }), value: '2026-03-09' })),
    exactly<Field<'a' | 'b'>>()(createField({ format: list(['a', 'b']), value: 'a' })),
    exactly<Field<bigint>>()(createField({ value: 3n })),
    exactly<Field<string>>()(createField({ value: 'x' })),
    exactly<Field<string>>()(createField()),
  ].map((field) => field.getSnapshot().text);
  expect(texts).toEqual(['1', '2', '03/09/2026', 'a', '3', 'x', '']);
});

it("a form's and a property's types come from their values", () => {
  const form = createForm({ fields: { count: createField({ value: 1 }) } });
  expect(exactly<number | null>()(form.getSnapshot().values.count)).toBe(1);
  expect(exactly<number>()(boundedProperty({ value: 5, max: 9 }).set(20).value)).toBe(9);
});

it('React: a first text makes a field of any text', () => {
  const { field } = rendered(() =>
    react.useField({ defaultValue: '', validate: (name) => name === 'admin' && 'Choose another.' }),
  );
  exactly<Field<string>>()(field).setValue('x');
  expect(enter(field, 'admin')).toMatchObject({ value: 'x', discarded: { error: { code: 'custom' } } });
});

it('React: other first values', () => {
  const values = rendered(() => {
    const size = react.useField({ defaultValue: Size.Small }).field;
    size.setValue(Size.Large);
    return [
      exactly<Field<string>>()(react.useField({ defaultValue: 'Ada' }).field),
      exactly<Field<string>>()(react.useField({ value: 'Grace', onChange: (name) => name === 'x' }).field),
      exactly<Field<number>>()(react.useField({ defaultValue: 5 }).field),
      exactly<Field<Mode>>()(react.useField({ value: 'off' as Mode }).field),
      exactly<Field<Mode>>()(react.useField<Mode>({ defaultValue: 'off' }).field),
      size satisfies Field<Size>,
      exactly<Field<number>>()(react.useField({ format: number(), value: null }).field),
      exactly<Field<string>>()(react.useField().field),
    ];
  }).map((field) => field.getSnapshot().value);
  expect(values).toEqual(['Ada', 'Grace', 5, 'off', 'off', 'L', null, null]);
});

it('Vue: a first text makes a field of any text', () => {
  const fields = [
    vue.useField({ defaultValue: '', validate: (name) => name === 'admin' && 'Choose another.' }).field,
    vue.useField(() => ({ defaultValue: '', validate: (name) => name === 'admin' && 'No.' })).field,
  ] as const;
  exactly<Field<string>>()(fields[0]).setValue('x');
  exactly<Field<string>>()(fields[1]).setValue('y');
  expect(fields.map((field) => enter(field, 'admin').value)).toEqual(['x', 'y']);
});

it('Vue: other first values', () => {
  const size = vue.useField({ defaultValue: Size.Small }).field;
  size.setValue(Size.Large);
  const values = [
    exactly<Field<string>>()(vue.useField({ defaultValue: 'Ada' }).field),
    exactly<Field<string>>()(vue.useField(ref({ defaultValue: 'Grace' })).field),
    exactly<Field<string>>()(vue.useField({ defaultValue: '' }, ref<string | null>('Alan')).field),
    size satisfies Field<Size>,
    exactly<Field<number>>()(vue.useField({}, ref(5)).field),
    exactly<Field<number>>()(vue.useField(() => ({ format: number(), defaultValue: 6 })).field),
  ].map((field) => field.getSnapshot().value);
  expect(values).toEqual(['Ada', 'Grace', 'Alan', 'L', 5, 6]);
});
type Sku = string & { readonly brand: 'sku' };

const mode = 'on' as Mode | undefined;
const count = 5 as number | '';

it("React: '' is empty, and no part of the value's type", () => {
  const values = rendered(() => [
    exactly<Field<number>>()(react.useField({ format: number(), value: '' }).field),
    exactly<Field<number>>()(react.useField({ format: number(), defaultValue: '' }).field),
    exactly<Field<number>>()(react.useField<number>({ defaultValue: '' }).field),
    exactly<Field<number>>()(react.useField({ value: '', onChange: (n: number | null) => n }).field),
    exactly<Field<number>>()(react.useField({ value: count, onChange: (n) => n?.toFixed() }).field),
    exactly<Field<Mode>>()(
      react.useField({ value: mode ?? '', onChange: (m) => exactly<Mode | null>()(m) }).field,
    ),
    exactly<Field<Mode>>()(react.useField({ defaultValue: mode ? 'off' : 'on' }).field),
    exactly<Field<Sku>>()(react.useField({ defaultValue: 'A1' as Sku }).field),
  ]).map((field) => field.getSnapshot().value);
  expect(values).toEqual([null, null, null, null, 5, 'on', 'off', 'A1']);
});

it("Vue: '' is empty, and no part of the value's type", () => {
  const values = [
    exactly<Field<number>>()(vue.useField(() => ({ format: number(), value: mode ? '' : 5 })).field),
    exactly<Field<number>>()(vue.useField(() => ({ value: count })).field),
    exactly<Field<number>>()(vue.useField({ defaultValue: '' }, ref<number | null>(6)).field),
    exactly<Field<Mode>>()(vue.useField(() => ({ value: mode ?? '' })).field),
    exactly<Field<Mode>>()(vue.useField({ defaultValue: 'on' }, ref<Mode | null>('off')).field),
  ].map((field) => field.getSnapshot().value);
  expect(values).toEqual([null, 5, 6, 'on', 'off']);
});

it('a generic wrapper passes its options on', () => {
  const useOwn = <T,>(options: react.UseFieldOptions<T>): Field<T> =>
    react.useField({ hint: true, ...options }).field;
  expect(rendered(() => useOwn({ format: number(), defaultValue: 5 })).getSnapshot().value).toBe(5);
});

it("react-hook-form: the value's type is the member's", () => {
  const { field } = rendered(() => {
    const { control } = useForm({ defaultValues: { amount: 100 } });
    return useFieldController({ control, name: 'amount', format: number() });
  });
  expect(exactly<Field<number>>()(field).getSnapshot().value).toBe(100);
});

it("a required schema's value is not null", () => {
  const result = schemaFor({ format: number(), required: true })['~standard'].validate('12');
  expect(result.issues ?? exactly<number>()(result.value)).toBe(12);
});

it("a range and a code are texts, and minor units keep the number's kind", () => {
  const cents = { style: 'currency', currency: 'USD', minorUnits: true } as const;
  const texts = [
    exactly<Field<string>>()(createField({ format: dateRange(date()), min: '2027-01-01' })),
    exactly<Field<string>>()(createField({ format: oneTimeCode(), value: '012345' })),
    exactly<Field<number>>()(createField({ format: number(cents), value: 1999 })),
    exactly<Field<bigint>>()(createField({ format: number({ ...cents, as: 'bigint' }), value: 1999n })),
    exactly<Field<string>>()(
      createField({ format: number({ ...cents, minorUnits: 3, as: 'string' }), value: '1500' }),
    ),
  ].map((field) => field.getSnapshot().entered);
  expect(exactly<string[]>()(texts)).toEqual(['', '012345', '19.99', '19.99', '1.500']);
});

it("a notice is typed in each framework's options", () => {
  const heard: string[] = [];
  const fields = [
    createField({ format: number(), onNotice: (notice) => heard.push(exactly<Notice>()(notice).text) }),
    vue.useField({ format: number(), onNotice: ({ text }) => heard.push(text) }).field,
  ];
  exactly<Field<number>[]>()(fields).forEach((field, index) => enter(field, `${index + 1}k`));
  expect(heard).toEqual(['1k', '2k']);
  rendered(() => react.useField({ format: number(), onNotice: (notice) => exactly<Notice>()(notice) }));
});

it("a schema's rule is given its members' values", () => {
  const schema = schemaFor({
    fields: { count: { format: number(), required: true }, day: { format: date() } },
    validate: ({ count, day }) =>
      exactly<number>()(count) > 1 && !exactly<string | null>()(day) && { day: 'Say when.' },
    onError: (error) => exactly<unknown>()(error),
  })['~standard'];
  expect(schema.validate({ count: '2' }).issues).toMatchObject([{ path: ['day'], message: 'Say when.' }]);
  const result = schema.validate({ count: '1' });
  expect(result.issues ?? exactly<number>()(result.value.count)).toBe(1);
});
