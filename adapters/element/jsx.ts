import type { Overridable } from '../../src/values/own-members.js';
import type { FieldElement } from './element.js';

/** The attributes of `<fieldwright-input>` beyond those of every element. The types are those of JSX. */
export interface FieldElementAttributes {
  /**
   * One of `text`, `number`, `currency`, `percent`, `numberPattern`, `mask`, `date`, `time`, `dateTime`,
   * `zonedDateTime`, `datePattern`, `dateRange`, `email`, `url`, `ipv4`, `fraction`, `duration`, `card`,
   * `cardExpiry`, `iban`, `oneTimeCode` and `list`. A `mask`, `currency`, `time-zone`, `calculator`, `relative`
   * or `range` attribute implies it.
   */
  format?: string | undefined;
  /** The format's locale, and so the language of messages. */
  locale?: string | undefined;
  /** An ISO 4217 code, such as `EUR`. */
  currency?: string | undefined;
  /** A mask's pattern, such as `(###) ###-####`. */
  mask?: string | undefined;
  /** The pattern of `numberPattern`, `datePattern` or `text`. */
  pattern?: string | undefined;
  /** More of the format's options, as JSON. A `list` takes its items as `{"items": […]}`. */
  options?: string | undefined;
  /** What leaving the field does, as the field's option. */
  policy?: string | undefined;
  /** In the plain form, as a form sends it. A new one replaces the value, but not what is being typed. */
  value?: string | number | bigint | null | undefined;
  /** The lowest value, in the plain form. */
  min?: string | number | undefined;
  /** The highest value, in the plain form. */
  max?: string | number | undefined;
  /** The lowest likely value, in the plain form. An entry below it commits, with a warning. */
  'usual-min'?: string | number | undefined;
  /** The highest likely value. */
  'usual-max'?: string | number | undefined;
  /** The size of a step. `any` is no step. */
  step?: string | number | undefined;
  /** Makes an empty field invalid. */
  required?: boolean | undefined;
  /** Makes an error of an entry that would be adjusted, as the field's option. */
  strict?: boolean | undefined;
  /** Shows every key, so that the field has either a value or an error, as the field's option `keepTyped`. */
  'keep-typed'?: boolean | undefined;
  /** A number format also works out sums, such as `100+50`. */
  calculator?: boolean | undefined;
  /** A date format also reads "tomorrow" and `+3`. */
  relative?: boolean | undefined;
  /** A date format takes two dates. */
  range?: boolean | undefined;
  /** How many characters a one-time code has. */
  length?: string | number | undefined;
  /** A date or a time is edited part by part. */
  parts?: boolean | undefined;
  /** Selects the whole text when the input takes focus. */
  'select-on-focus'?: boolean | undefined;
  /**
   * A date and time is on this zone's clock, and is sent with its offset. A new zone shows the same instant on
   * its own clock, and the form sends the old offset until the next commit.
   */
  'time-zone'?: string | undefined;
  /**
   * The id of a `<datalist>`, or `''` for the format's own suggestions. It makes a combo box, as child
   * `<option>`s do.
   */
  list?: string | undefined;
  /** The values to suggest. This is a property, which React sets from version 19. */
  suggestions?: readonly unknown[] | null | undefined;
  /** Shows every suggestion, whatever has been typed. */
  unfiltered?: boolean | undefined;
  /** Shows buttons that step. They are named in the field's language. */
  spinner?: boolean | undefined;
  /** Another name for the button that steps up. */
  'increment-label'?: string | undefined;
  /** Another name for the button that steps down. */
  'decrement-label'?: string | undefined;
  /** Draws the unfilled part of a mask, a date or a time, outside the value. */
  guide?: boolean | undefined;
  /** As on an input. */
  name?: string | undefined;
  /** As on an input. */
  form?: string | undefined;
  /** As on an input. */
  disabled?: boolean | undefined;
  /** As on an input. */
  readonly?: boolean | undefined;
  /** React's spelling of `readonly`. */
  readOnly?: boolean | undefined;
  /** As on an input. */
  maxlength?: string | number | undefined;
  /** As on an input. */
  minlength?: string | number | undefined;
  /** As on an input. */
  placeholder?: string | undefined;
  /** As on an input. */
  autocomplete?: string | undefined;
  /** React's spelling of `autocomplete`. */
  autoComplete?: string | undefined;
  /** As on an input. */
  inputmode?: string | undefined;
  /** As on an input. */
  enterkeyhint?: string | undefined;
  /** React 18 does not turn `className` into this on a custom element. */
  class?: string | undefined;
}

// These two comments survive into the declarations, so that nobody needs React's types to use the element.
/* eslint-disable @typescript-eslint/ban-ts-comment, @typescript-eslint/no-namespace */

/** @ts-ignore */
type Common<E> = import('react').DetailedHTMLProps<import('react').HTMLAttributes<E>, E>;

/** It is inherited, so that an application's own declaration of the tag takes its place and does not clash with it. */
interface FieldElementTag {
  'fieldwright-input': Overridable<this, Common<FieldElement> & FieldElementAttributes>;
}

/** @ts-ignore */
declare module 'react' {
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type
    interface IntrinsicElements extends FieldElementTag {}
  }
}
