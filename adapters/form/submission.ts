import { isMarker, readMarker, type Marker } from '../field/marker.js';

type Named<Item> = readonly (readonly [name: string, item: Item])[];

/** What has arrived for a form, whether as an object, `FormData` or `URLSearchParams`. */
export interface Submission {
  readonly entries: Named<unknown>;
  /** An input has one if it was rendered on a server and its script has not run. */
  readonly markers: Named<Marker>;
}

/** No JSON can pass for these, since it has no functions. */
const hasEntries = (input: object): input is Iterable<[string, unknown]> =>
  ['getAll', 'keys'].every((name) => typeof Reflect.get(input, name) === 'function');

/** Not an array, a promise, a file, a date or a map. Parsers make their records with various prototypes. */
export const isRecord = (input: unknown): input is Record<string, unknown> =>
  Object.prototype.toString.call(input) === '[object Object]' &&
  typeof (input as { then?: unknown }).then !== 'function';

/** `undefined` if the input is no form. */
export function submissionOf(input: unknown): Submission | undefined {
  const isList = typeof input === 'object' && !!input && hasEntries(input);
  if (!isList && !isRecord(input)) return undefined;
  const entries = isList ? [...input] : Object.entries(input);
  const markers = entries.flatMap(([key], at) => {
    const marker = isMarker(key) && readMarker(key);
    // One that has no name follows its input's entry.
    return marker ? [[marker.name ?? entries[at - 1]?.[0] ?? '', marker] as const] : [];
  });
  return { entries, markers };
}

/** Every value that has this name. */
export const valuesOf = ({ entries }: Submission, name: string): unknown[] =>
  entries.filter(([key]) => key === name).map(([, value]) => value);

export const markerOf = ({ markers }: Submission, name: string): Marker | undefined =>
  markers.findLast(([key]) => key === name)?.[1];

/** What is under a name, without it: `zip` for `address.zip` and for `address[zip]`. */
function under<Item>(items: Named<Item>, name: string): Named<Item> {
  const [dot, bracket] = [`${name}.`, `${name}[`];
  return items
    .filter(([key]) => key.startsWith(dot) || key.startsWith(bracket))
    .map(([key, item]) => [
      key.startsWith(dot) ? key.slice(dot.length) : key.slice(dot.length).replace(']', ''),
      item,
    ]);
}

/** The entries of a nested form, or of a list. */
export const within = ({ entries, markers }: Submission, name: string): Submission => ({
  entries: under(entries, name),
  markers: under(markers, name),
});
