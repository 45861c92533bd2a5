import { get, type Control } from 'react-hook-form';

// react-hook-form keeps a record of each field in `control._fields`. The record outlasts the field's component, moves
// with its row in a field array, and goes at `unregister`, `remove` and `reset`. So it tells where a member is now.

interface Registration {
  name: string;
  mount?: boolean;
  fieldwright?: WeakSet<object>;
}

const registrationOf = (control: Control, name: string): Registration | undefined =>
  (get(control._fields, name) as { _f?: Registration } | undefined)?._f;

export function enrol(control: Control, name: string, member: object): void {
  const registration = registrationOf(control, name);
  if (registration) (registration.fieldwright ??= new WeakSet()).add(member);
}

function pathTo(tree: unknown, member: object): string[] | undefined {
  if (typeof tree !== 'object' || !tree) return undefined;
  const { _f: registration, ...inner } = tree as { _f?: Registration };
  if (registration?.fieldwright?.has(member)) return [];
  for (const [key, branch] of Object.entries(inner)) {
    const path = pathTo(branch, member);
    if (path) return [key, ...path];
  }
  return undefined;
}

/** A member's present name, or `undefined` if the form has removed it. */
export function nameOf(
  control: Control,
  member: { readonly place: { readonly name: string } },
): string | undefined {
  const { name } = member.place;
  return registrationOf(control, name)?.fieldwright?.has(member)
    ? name
    : pathTo(control._fields, member)?.join('.');
}

/** A form passes over a field that is not mounted. This has it validate one, and gives the way to end that. */
export function validateOnce(control: Control, name: string): (() => void) | undefined {
  const registration = registrationOf(control, name);
  if (!registration || registration.mount) return undefined;
  Object.assign(registration, { name, mount: true });
  return () => void (registration.mount = false);
}
