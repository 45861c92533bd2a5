import { optionsOf, type Call, type Data, type Options } from './call.js';
import type { Plan } from './plan.js';
import { source } from './source.js';

// Says a plan's field as `NumberInput`, `DateInput` or `MaskInput`, in JSX or in a Vue template.

export interface Component {
  readonly name: string;
  readonly props: Options;
}

export type Prop = [name: string, value: Data | undefined];

const COMPONENTS: Partial<Record<Call['call'], string>> = {
  number: 'NumberInput',
  date: 'DateInput',
  mask: 'MaskInput',
};

/** The name and the props of the component for a plan, if its format has one and it has `keepTyped`, as they do. */
export function componentOf({ options: { format, keepTyped, ...rules } }: Plan): Component | undefined {
  const name = COMPONENTS[format.call];
  if (!name || !keepTyped) return undefined;
  const { style, ...options }: Options = {
    ...(format.call === 'mask' && { mask: format.parameters[0] }),
    ...optionsOf(format),
  };
  // `currency` and `unit` imply their style.
  return { name, props: { ...options, ...(style === 'percent' && { numberStyle: style }), ...rules } };
}

/** Whether a text means itself between the quotes of an attribute. */
const isPlain = (value: Data | undefined) => typeof value === 'string' && !/["&<\\]/.test(value);

export function reactProp([name, value]: Prop) {
  if (value === true) return name;
  return isPlain(value) ? `${name}="${value}"` : `${name}={${source(value)}}`;
}

export function vueProp([camel, value]: Prop) {
  const name = camel.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  if (value === true) return name;
  if (isPlain(value)) return `${name}="${value}"`;
  return `:${name}="${source(value).replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
}

/** An element with no children, on one line if that fits. */
export function tag(name: string, attributes: string[], indent: string) {
  const line = `${indent}<${name} ${attributes.join(' ')} />`;
  if (line.length <= 80) return line;
  return [`<${name}`, ...attributes.map((each) => `  ${each}`), '/>'].map((part) => indent + part).join('\n');
}
