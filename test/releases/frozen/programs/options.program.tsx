import {
  boundedIndex,
  createField,
  date,
  number,
  type Configuration,
  type Field,
  type FieldOptions,
  type Format,
  type IndexOptions,
  type MessageDetails,
  type Messages,
  type Protection,
} from 'fieldwright';
import { useField, type UseFieldOptions } from 'fieldwright/react';
import {
  FieldInput,
  type FieldInputInstance,
  type FieldInputProps,
  type UseFieldOptions as VueOptions,
} from 'fieldwright/vue';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, it } from 'vitest';
import { createApp, h, ref } from 'vue';
import { exactly } from '../support/exactly';
import { enter, fillIn, show, theInput } from '../support/person';

const wording = (entry: Messages['tooLow'], details: MessageDetails): string | undefined =>
  typeof entry === 'function' ? entry(details) : entry?.replace('{min}', details.min ?? '');

it('a message is a string or a function', () => {
  const options: FieldOptions<number> = { messages: { tooLow: ({ min }) => `From ${min}.` } };
  exactly<string | ((details: MessageDetails) => string) | undefined>()(options.messages?.tooLow);
  expect(wording(options.messages?.tooLow, { min: '1' })).toBe('From 1.');
});

it("a date's messages are strings", () => {
  const { messages } = date({ locale: 'en-US' });
  expect(wording(messages?.tooLow, { min: 'May' })).toBe('Enter May or later.');
  expect(Object.values(messages!)).toEqual(['Enter {min} or later.', 'Enter {max} or earlier.']);
  const field = createField({
    format: number(),
    min: 5,
    messages: { tooLow: `${messages?.tooLow} Thanks.` },
  });
  expect(enter(field, '1').discarded?.error?.message).toBe('Enter 5 or later. Thanks.');
});

it("a component's props can extend the hook's options", () => {
  interface Props extends UseFieldOptions<number> {
    readonly hint: string;
    readonly notes?: readonly string[];
  }
  function Amount({ hint, notes, ...options }: Props) {
    return <input title={[hint, notes].join(' ')} {...useField(options).inputProps} />;
  }
  const amount = <Amount format={number()} defaultValue={1234} hint="Net" notes={['of tax']} />;
  flushSync(() => createRoot(show('<main></main>')).render(amount));
  expect(theInput()).toMatchObject({ title: 'Net of tax', value: '1,234' });
});

it("a hint among a component's props is no placeholder", () => {
  const Amount = (props: UseFieldOptions<number>) => <input {...useField(props).inputProps} />;
  const props: object = { format: number(), hint: 'Net' };
  flushSync(() => createRoot(show('<main></main>')).render(<Amount {...props} />));
  expect(theInput().placeholder).toBe('');
});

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
  const options: VueOptions<number> = { format: number(), defaultValue: '', hint: true, notes: false };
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
