import * as fieldwright from 'fieldwright';
import { phone } from 'fieldwright/phone';
import { isCall } from './plan.js';

const FACTORIES = { ...fieldwright, phone };

const make = (value) => (isCall(value) ? FACTORIES[value.call](...value.parameters.map(make)) : value);

/** A plan's field. A call's name comes from the list of formats, and never from the address. */
export function fieldOf({ options }) {
  const format = make(options.format);
  // An expiry field takes any text as a bound, where the element would not.
  for (const name of ['min', 'max'])
    if (options.format.call === 'cardExpiry' && options[name] && format.check(options[name]))
      throw new Error(`"${name}" has to be a month and a year, such as ${format.example}.`);
  return fieldwright.createField({ ...options, format });
}
