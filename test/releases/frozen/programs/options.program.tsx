import {
  boundedIndex,
  createField,
  date,
  dateRange,
  dateTime,
  mask,
  number,
  oneTimeCode,
  relativeDates,
  type Configuration,
  type Field,
  type FieldOptions,
  type Format,
  type IndexOptions,
  type MaskOptions,
  type MessageDetails,
  type Messages,
  type Notice,
  type NumberOptions,
  type Protection,
  type RelativeDatesOptions,
} from 'fieldwright';
import type { FieldDirectiveOptions } from 'fieldwright/angular';
import type { AttachOptions } from 'fieldwright/dom';
import { phone, type CountryCode, type PhoneOptions } from 'fieldwright/phone';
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
import { enter, fillIn, paste, show, theInput, typeOver } from '../support/person';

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

it("a number's separators and minor units", () => {
  const options: NumberOptions = {
    locale: 'en-US',
    groupSeparator: "'",
    decimalSeparator: ',',
    style: 'currency',
    currency: 'USD',
    minorUnits: 2,
  };
  exactly<number | boolean | undefined>()(options.minorUnits);
  exactly<(string | undefined)[]>()([options.groupSeparator, options.decimalSeparator]);
  expect(number(options).format(123456)).toBe("$1'234,56");
});

it('an eager mask', () => {
  const options: MaskOptions = { eager: true };
  exactly<boolean | undefined>()(options.eager);
  expect(typeOver(createField({ format: mask('(###) ###', options) }), '202')).toMatchObject({
    text: '(202) ',
    entered: '202',
  });
});

it("a relative time's clock", () => {
  const options: RelativeDatesOptions = { now: () => new Date(2027, 2, 9, 13, 5) };
  exactly<number | Date | undefined>()(options.now?.());
  expect(enter(createField({ format: relativeDates(dateTime(), options) }), '+2h').value).toMatch(
    /^2027-03-09T15:05/,
  );
});

it("a phone's countries", () => {
  const options: PhoneOptions = { countries: ['US'] };
  exactly<readonly CountryCode[] | undefined>()(options.countries);
  const field = createField({
    format: phone(options),
    messages: { 'phone.country': 'Not there.' },
    policy: 'COMMIT',
  });
  expect(enter(field, '2025550123').value).toBe('+12025550123');
  expect(enter(field, '+442079460018').message).toBe('Not there.');
});

it("a range's and a code's messages can be replaced", () => {
  const messages: Messages = {
    'range.order': 'Backwards.',
    'code.several': 'Which one?',
    'code.digits': 'Digits.',
  };
  const said = (format: Format<string>, text: string) =>
    paste(createField({ format, messages, policy: 'COMMIT' }), text).message;
  expect(said(dateRange(date()), '3/12/2027 - 3/9/2027')).toBe('Backwards.');
  expect(said(oneTimeCode(), '123456 or 654321')).toBe('Which one?');
});

it('onNotice can be read and configured', () => {
  const reasons: Notice['reason'][] = [];
  const changes: Configuration<number> = { onNotice: ({ reason }) => reasons.push(reason) };
  exactly<((notice: Notice) => void) | undefined>()(changes.onNotice);
  const field = createField({ format: number(), max: 9 });
  field.configure(changes);
  enter(field, '50');
  field.configure({ outOfRange: 'clamp' });
  enter(field, '50');
  expect(reasons).toEqual(['invalid', 'clamped']);
});

it('parts and selectOnFocus are options of every adapter', async () => {
  const shared = { parts: false, selectOnFocus: true };
  const all: [AttachOptions, UseFieldOptions<string>, VueOptions<string>, FieldDirectiveOptions<string>] = [
    shared,
    shared,
    shared,
    shared,
  ];
  exactly<(boolean | undefined)[]>()(all.flatMap(({ parts, selectOnFocus }) => [parts, selectOnFocus]));
  const Name = () => <input {...useField({ ...all[1], defaultValue: 'Ada' }).inputProps} />;
  flushSync(() => createRoot(show('<main></main>')).render(<Name />));
  theInput().focus();
  await expect.poll(() => [theInput().selectionStart, theInput().selectionEnd]).toEqual([0, 3]);
});
