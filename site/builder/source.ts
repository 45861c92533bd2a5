import { isCall, isOptions, type Data } from './call.js';
import { plainOf } from './plain.js';

// Writes data as JavaScript and as HTML, so that any text in it stays text.

const WIDTH = 76;

/** `<` is escaped too, since `</script>` in a string would end the script of a page or a component. */
const quote = (text: string) =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'").replaceAll('<', '\\u003c')}'`;

const isEmpty = (value: Data) => isOptions(value) && !Object.keys(value).length;

/** Writes a value on one line if that fits after `used` columns, and else with a line for each of its parts. */
export function source(value: Data | undefined, indent = '', used = indent.length): string {
  if (typeof value !== 'object') return typeof value === 'string' ? quote(value) : String(value);
  if (isCall(value)) {
    // Without its type, a list's values would be those very words, and not any string.
    const name = value.call === 'list' ? 'list<string>' : value.call;
    const parameters = value.parameters.filter((each) => !isEmpty(each));
    return (
      parameters.reduce<string>(
        (text, each, at) => `${text}${at ? ', ' : ''}${source(each, indent, used + text.length)}`,
        `${name}(`,
      ) + ')'
    );
  }
  const inner = `${indent}  `;
  const parts = Array.isArray(value)
    ? value.map((item) => source(item))
    : Object.entries(value).map(
        ([key, item]) => `${key}: ${source(item, inner, inner.length + key.length + 2)}`,
      );
  const [open, close, gap] = Array.isArray(value) ? ['[', ']', ''] : ['{', '}', ' '];
  const line = open + gap + parts.join(', ') + gap + close;
  if (used + line.length <= WIDTH && !line.includes('\n')) return line;
  return `${open}\n${parts.map((part) => `${inner}${part},\n`).join('')}${indent}${close}`;
}

/** The names that a call needs imported. */
export const namesIn = (value: Data): string[] =>
  isCall(value) ? [value.call, ...value.parameters.flatMap(namesIn)] : [];

export function attribute(name: string, value: Data | undefined) {
  if (value === true) return name;
  const plain = typeof value === 'number' ? plainOf(value) : String(value);
  const text = plain.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return text.includes('"') ? `${name}='${text.replaceAll("'", '&#39;')}'` : `${name}="${text}"`;
}
