// The kinds of control that the builder has. A setting's name is also its name in the address.

interface Control<Name extends string, Value> {
  readonly name: Name;
  readonly label: string;
  /** Its value until the reader changes it. */
  readonly first: Value;
}

export interface Choice<Name extends string = string, Value extends string = string> extends Control<
  Name,
  Value
> {
  readonly kind: 'choice';
  readonly choices: readonly Value[];
  titleOf?(choice: Value): string | undefined;
}

export interface Toggle<Name extends string = string> extends Control<Name, boolean> {
  readonly kind: 'toggle';
  /** The name of another toggle, which includes this one. */
  readonly impliedBy?: string;
}

export interface Entry<Name extends string = string> extends Control<Name, string> {
  readonly kind: 'text';
  readonly example?: string;
}

export type Setting = Choice | Toggle | Entry;

/** The value of each of some settings, by its name. */
export type Values<Each extends Setting> = { readonly [One in Each as One['name']]: One['first'] };

export const choice = <const Name extends string, const Value extends string>(
  name: Name,
  label: string,
  choices: readonly Value[],
): Choice<Name, Value> => ({ name, label, kind: 'choice', choices, first: choices[0]! });

export const toggle = <const Name extends string>(name: Name, label: string): Toggle<Name> => ({
  name,
  label,
  kind: 'toggle',
  first: false,
});

export const entry = <const Name extends string>(name: Name, label: string, first = ''): Entry<Name> => ({
  name,
  label,
  kind: 'text',
  first,
});
