import {
  boundedIndex,
  createField,
  number,
  type Configuration,
  type Field,
  type FieldOptions,
  type Format,
  type IndexOptions,
  type Messages,
  type Protection,
} from 'fieldwright';
import {
  FieldInput,
  type FieldInputInstance,
  type FieldInputProps,
  type UseFieldOptions,
} from 'fieldwright/vue';
import { expect, it } from 'vitest';
import { createApp, h, ref } from 'vue';
import { exactly } from './exactly';
import { enter, fillIn, show, theInput } from './person';

it("a field's options can be read and passed on", () => {
  const messages: Messages = { 'adjusted.dropped': ({ value }) => `Is it ${value}?` };
  const options: FieldOptions<number> = { format: number({ locale: 'en-US' }), strict: false, messages };
  expect(exactly<Format<number> | undefined>()(options.format)?.locale).toBe('en-US');
  exactly<Protection | undefined>()(options.protect);
  const field = exactly<Field<number>>()(createField(options));
  const configure: (changes: Configuration<number>) => void = field.configure.bind(field);
  configure({ ...options, max: 9 });
  expect(enter(field, '5k').message).toBe('Is it 5?');
});

it("a component's options", async () => {
  const options: UseFieldOptions<number> = { format: number(), defaultValue: '', hint: true, notes: false };
  exactly<boolean | undefined>()(options.hint);
  const props: FieldInputProps<number> = { options, modelValue: '' };
  createApp(FieldInput, { ...props }).mount(show('<main></main>'));
  expect(theInput()).toMatchObject({ value: '', placeholder: '0' });
});

it("Vue's component in a render function, and its instance", async () => {
  const instance = ref<InstanceType<typeof FieldInput>>();
  const heard: unknown[] = [];
  const model = ref<unknown>(5);
  createApp(() =>
    h(FieldInput, {
      ref: instance,
      modelValue: model.value,
      options: { format: number(), validate: (value) => value === 13 && 'Unlucky.' },
      onMessage: (message) => heard.push(message.trim()),
      'onUpdate:modelValue': (value) => heard.push((model.value = value)),
    }),
  ).mount(show('<main></main>'));
  const named: FieldInputInstance<unknown> = instance.value!;
  const typed: InstanceType<typeof FieldInput<number>> = named as FieldInputInstance<number>;
  const options: InstanceType<typeof FieldInput>['$props']['options'] = { max: 5 };
  instance.value = named;
  typed.choose(7);
  await fillIn(theInput(), '13');
  await expect.poll(() => heard).toEqual(expect.arrayContaining([7, expect.stringContaining('Unlucky.')]));
  expect([instance.value.snapshot.value, options.format]).toEqual([7, undefined]);
});

it('an index takes an array', () => {
  const options: IndexOptions = { list: ['a', 'b'], value: 7 };
  expect(boundedIndex(options).get()).toBe(1);
});
