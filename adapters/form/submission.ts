import { isMarker, readMarker, type Marker } from '../field/marker.js';

/** What has arrived for a form, whether as an object, `FormData` or `URLSearchParams`. */
export interface Submission {
  /** Every value that has this name. */
  valuesOf(name: string): readonly unknown[];
  /** Present if the input of this name was rendered on a server and its script has not run. */
  markerOf(name: string): Marker | undefined;
  /** The entries of a nested form, whose names are as in `address.zip`. */
  within(name: string): Submission;
}

type Entries = Pick<FormData, 'getAll'> & { keys(): Iterable<string> };

/** No JSON can pass for these, since it has no functions. */
const hasEntries = (input: object): input is Entries =>
  ['getAll', 'keys'].every((name) => typeof Reflect.get(input, name) === 'function');

/** Not an array, a promise, a file, a date or a map. Parsers make their records with various prototypes. */
export const isRecord = (input: unknown): input is Record<string, unknown> =>
  Object.prototype.toString.call(input) === '[object Object]' &&
  typeof (input as { then?: unknown }).then !== 'function';

/** Each marker, by the name of its input. One that has no name follows its input's entry. */
function markersIn(keys: Iterable<string>): Map<string, Marker> {
  const markers = new Map<string, Marker>();
  let previous = '';
  for (const key of keys) {
    const marker = isMarker(key) ? readMarker(key) : undefined;
    if (marker) markers.set(marker.name ?? previous, marker);
    previous = key;
  }
  return markers;
}

function submission(valuesOf: Submission['valuesOf'], markers: Map<string, Marker>, prefix = ''): Submission {
  return {
    valuesOf: (name) => valuesOf(prefix + name),
    markerOf: (name) => markers.get(prefix + name),
    within: (name) => submission(valuesOf, markers, `${prefix}${name}.`),
  };
}

/** `undefined` if the input is no form. */
export function submissionOf(input: unknown): Submission | undefined {
  if (typeof input === 'object' && input && hasEntries(input))
    return submission((name) => input.getAll(name), markersIn(input.keys()));
  if (!isRecord(input)) return undefined;
  return submission(
    (name) => (Object.hasOwn(input, name) ? [input[name]] : []),
    markersIn(Object.keys(input)),
  );
}
