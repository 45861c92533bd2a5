import { number } from 'fieldwright';

const decimal = number({ locale: 'en-US' });

/** A value as an attribute or the address holds it. `String` would give `1e-7`, which is not read as plain. */
export const plainOf = (value: number | string): string =>
  typeof value === 'number' ? decimal.toPlain!(value) : value;
