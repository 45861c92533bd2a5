import type { Overridable } from '../../src/values/own-members.js';
import type { FieldElement } from './element.js';

/** The attributes of `<fieldwright-input>` beyond those of every element, as JSX writes them. */
export interface FieldElementAttributes {
  format?: string | undefined;
  locale?: string | undefined;
  currency?: string | undefined;
  mask?: string | undefined;
  pattern?: string | undefined;
  /** More of the format's options, as JSON. */
  options?: string | undefined;
  policy?: string | undefined;
  value?: string | number | bigint | null | undefined;
  min?: string | number | undefined;
  max?: string | number | undefined;
  step?: string | number | undefined;
  required?: boolean | undefined;
  strict?: boolean | undefined;
  calculator?: boolean | undefined;
  relative?: boolean | undefined;
  range?: boolean | undefined;
  length?: string | number | undefined;
  parts?: boolean | undefined;
  'select-on-focus'?: boolean | undefined;
  'time-zone'?: string | undefined;
  /** The id of a `<datalist>`, or `''` for the format's own suggestions. */
  list?: string | undefined;
  /** A property, which React sets from version 19. */
  suggestions?: readonly unknown[] | null | undefined;
  unfiltered?: boolean | undefined;
  spinner?: boolean | undefined;
  'increment-label'?: string | undefined;
  'decrement-label'?: string | undefined;
  guide?: boolean | undefined;
  name?: string | undefined;
  form?: string | undefined;
  disabled?: boolean | undefined;
  readonly?: boolean | undefined;
  readOnly?: boolean | undefined;
  maxlength?: string | number | undefined;
  minlength?: string | number | undefined;
  placeholder?: string | undefined;
  autocomplete?: string | undefined;
  autoComplete?: string | undefined;
  inputmode?: string | undefined;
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
