import { get, set, type Control, type FieldError, type Resolver } from 'react-hook-form';

// All that this adapter needs of react-hook-form beyond its documented hooks. `Control`'s type has each of these
// members, and its own `useController` and `useFieldArray` are built on them.

/** The `type` of the errors that a field gives its form. */
export const ERROR_TYPE = 'fieldwright';

/** What a form tells its subscribers. */
export interface News {
  readonly name?: string;
  readonly values?: unknown;
  readonly errors?: unknown;
  readonly isSubmitting?: boolean;
  readonly submitCount?: number;
}

const isObject = (member: unknown): boolean => typeof member === 'object' && !!member;

const NEEDED: Record<string, (control: Control) => unknown> = {
  _subjects: ({ _subjects }) => _subjects.state.subscribe.call && _subjects.state.next.call,
  _names: ({ _names }) => isObject(_names),
  _fields: ({ _fields }) => isObject(_fields),
  _formValues: ({ _formValues }) => isObject(_formValues),
  _defaultValues: ({ _defaultValues }) => isObject(_defaultValues),
  _formState: ({ _formState }) => isObject(_formState.errors) && isObject(_formState.dirtyFields),
  _setValid: ({ _setValid }) => _setValid.call,
  _options: (control) => Object.getOwnPropertyDescriptor(control, '_options')!.set,
  setError: ({ setError }) => setError.call,
};

/** Without one of these members a bad entry could reach the submit handler, so such a form is not joined at all. */
export function checkControl(control: Control): void {
  for (const [name, isThere] of Object.entries(NEEDED)) {
    try {
      if (isThere(control)) continue;
    } catch {
      // It lacks something on the way.
    }
    throw new TypeError(
      `useFieldController() needs "control.${name}", which this version of react-hook-form lacks. It is tested with 7.55 to 7.94.`,
    );
  }
}

/** `keepsValues` is a reset that leaves the values as they are. */
export function hearForm(
  control: Control,
  listener: (news: News, isReset: boolean, keepsValues: boolean) => void,
): () => void {
  // A reset, and nothing else, replaces the lists of names. It replaces the values too, unless it is to keep them.
  let [names, values] = [control._names, control._formValues];
  const next = (news: News) => {
    const [isReset, keepsValues] = [names !== control._names, values === control._formValues];
    if (isReset || !('values' in news)) [names, values] = [control._names, control._formValues];
    listener(news, isReset, isReset && keepsValues);
  };
  return control._subjects.state.subscribe({ next }).unsubscribe;
}

/** `handleSubmit` says this alone, before it validates. Other news may repeat the whole state. */
export const beginsSubmit = (news: News): boolean => !!news.isSubmitting && Object.keys(news).length === 1;

/** `setValue` and `resetField` say this even for a value that the form holds already. */
export const setsValue = (news: News): boolean => 'values' in news && !('submitCount' in news);

export const valueIn = (control: Control, name: string): unknown => get(control._formValues, name);
export const isDirtyIn = (control: Control, name: string): boolean =>
  !!get(control._formState.dirtyFields, name);
export const errorIn = (control: Control, name: string): FieldError | undefined =>
  get(control._formState.errors, name);

/** Changes what `handleSubmit` and `getValues` give, with no word to `watch` and no render unless it dirties the form. */
export function putDraft(control: Control, name: string, value: unknown): void {
  set(control._formValues, name, value);
  if (isDirtyIn(control, name)) return;
  const { dirtyFields } = control._formState;
  set(dirtyFields, name, true);
  control._subjects.state.next({ name, isDirty: true, dirtyFields });
}

/** Updates `isValid`, if anything reads it. */
export const checkValidity = (control: Control): void => control._setValid();

function prune(tree: Record<string, unknown>, [key, ...rest]: string[]): void {
  const branch = tree[key!] as Record<string, unknown>;
  if (rest.length) prune(branch, rest);
  if (!rest.length || !Object.values(branch).some(Boolean)) delete tree[key!];
}

/** `clearErrors`, which a control does not have. The error must exist. */
export function clearError(control: Control, name: string): void {
  const { errors } = control._formState;
  prune(errors, name.split(/[.[\]]+/).filter(Boolean));
  control._subjects.state.next({ name, errors: { ...errors } });
}

/** A field's name and what it has against the form's being valid. */
export interface Check {
  readonly name: string;
  complaint(): Promise<string | undefined>;
}

const withChecks =
  (resolver: Resolver, checks: ReadonlySet<Check>): Resolver =>
  async (...call) => {
    const result = await resolver(...call);
    const errors = { ...result.errors };
    const asked = [...checks];
    const complaints = await Promise.all(asked.map((check) => check.complaint()));
    complaints.forEach(
      (message, at) => message && set(errors, asked[at]!.name, { type: ERROR_TYPE, message }),
    );
    return complaints.some(Boolean) ? { values: {}, errors } : result;
  };

const checksByControl = /* @__PURE__ */ new WeakMap<Control, Set<Check>>();

/** What any field of a name has against the form: the one that is mounted, or one that has left a notice behind. */
export async function complaintAbout(
  control: Control,
  name: string,
  own: Check | null,
): Promise<string | undefined> {
  const checks = new Set([own, ...[...checksOf(control)].filter((check) => check.name === name)]);
  return (await Promise.all([...checks].map((check) => check?.complaint()))).find(Boolean);
}

/** The checks that follow a form's resolver. With a resolver, react-hook-form runs no rules of a field's own. */
export function checksOf(control: Control): Set<Check> {
  const known = checksByControl.get(control);
  if (known) return known;
  const checks = new Set<Check>();
  checksByControl.set(control, checks);
  let checked: Resolver | undefined;
  function wrapResolver() {
    const { resolver } = control._options;
    if (resolver && resolver !== checked) control._options.resolver = checked = withChecks(resolver, checks);
  }
  // `useForm` hands its options over again at each render.
  const options = Object.getOwnPropertyDescriptor(control, '_options')!;
  Object.defineProperty(control, '_options', {
    ...options,
    set(value: unknown) {
      options.set!.call(control, value);
      wrapResolver();
    },
  });
  wrapResolver();
  return checks;
}
