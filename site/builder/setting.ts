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
}

export type BoundName = 'min' | 'max' | 'step';

/** A bound or the step. Its control is a field, and the setting is that field's value as plain text. */
export interface BoundSetting extends Control<BoundName, string> {
  readonly kind: 'bound';
}

/** A setting with an ordinary control, as each option of a format has. */
export type Option = Choice | Toggle | Entry;

export type Setting = Option | BoundSetting;

/** The value of each of some settings, by its name. */
export type Values<Each extends Option> = { readonly [One in Each as One['name']]: One['first'] };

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

export const bound = (name: BoundName, label: string): BoundSetting => ({
  name,
  label,
  kind: 'bound',
  first: '',
});

/** The name under which a state keeps a bound's text while that is no value. */
export const draftName = (name: BoundName) => `${name}Draft`;
