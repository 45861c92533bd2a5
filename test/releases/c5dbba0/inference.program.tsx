import { number, schemaFor, type Field } from 'fieldwright';
import * as react from 'fieldwright/react';
import { useFieldController } from 'fieldwright/react-hook-form';
import * as vue from 'fieldwright/vue';
import { renderToString } from 'react-dom/server';
import { useForm } from 'react-hook-form';
import { expect, it } from 'vitest';
import { ref } from 'vue';
import { exactly } from './exactly';

type Mode = 'on' | 'off';
type Sku = string & { readonly brand: 'sku' };

const mode = 'on' as Mode | undefined;
const count = 5 as number | '';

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
