import {
  createField,
  date,
  number,
  type FieldOptions,
  type MessageDetails,
  type Messages,
} from 'fieldwright';
import { useField, type UseFieldOptions } from 'fieldwright/react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, it } from 'vitest';
import { exactly } from './exactly';
import { enter, show, theInput } from './person';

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
