import { source } from './source.js';

// Says a plan's field as `NumberInput`, `DateInput` or `MaskInput`, in JSX or in a Vue template.

const COMPONENTS = { number: 'NumberInput', date: 'DateInput', mask: 'MaskInput' };

/** The name and the props of the component for a plan, if its format has one and it has `keepTyped`, as they do. */
export function componentOf({ options: { format, keepTyped, ...rules } }) {
  const name = COMPONENTS[format.call];
  if (!name || !keepTyped) return undefined;
  const [first, second] = format.parameters;
  const { style, ...options } = format.call === 'mask' ? { mask: first, ...second } : first;
  // `currency` and `unit` imply their style.
  return { name, props: { ...options, ...(style === 'percent' && { numberStyle: style }), ...rules } };
}

/** Whether a text means itself between the quotes of an attribute. */
const isPlain = (value) => typeof value === 'string' && !/["&<\\]/.test(value);

export function reactProp([name, value]) {
  if (value === true) return name;
  return isPlain(value) ? `${name}="${value}"` : `${name}={${source(value)}}`;
}

export function vueProp([camel, value]) {
  const name = camel.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  if (value === true) return name;
  if (isPlain(value)) return `${name}="${value}"`;
  return `:${name}="${source(value).replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
}

/** An element with no children, on one line if that fits. */
export function tag(name, attributes, indent) {
  const line = `${indent}<${name} ${attributes.join(' ')} />`;
  if (line.length <= 80) return line;
  return [`<${name}`, ...attributes.map((each) => `  ${each}`), '/>'].map((part) => indent + part).join('\n');
}
