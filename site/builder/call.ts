import type { FACTORIES } from './factories.js';

// A format as data: the preview makes it, and each kind of code writes it out.

export interface Call {
  readonly call: keyof typeof FACTORIES;
  readonly parameters: readonly Data[];
}

export type Options = { readonly [name: string]: Data | undefined };

/** What can be written as code. */
export type Data = string | number | boolean | readonly string[] | Call | Options;

export const call = (name: Call['call'], ...parameters: Data[]): Call => ({ call: name, parameters });

export const isCall = (value: Data | undefined): value is Call =>
  typeof value === 'object' && 'call' in value;

export const isOptions = (value: Data | undefined): value is Options =>
  typeof value === 'object' && !Array.isArray(value) && !isCall(value);

/** A call's options, which follow its pattern if it has one. */
export const optionsOf = ({ parameters }: Call): Options => parameters.find(isOptions) ?? {};
