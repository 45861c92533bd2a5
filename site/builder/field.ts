import {
  calculator,
  card,
  cardExpiry,
  createField,
  date,
  datePattern,
  dateRange,
  dateTime,
  duration,
  email,
  fraction,
  iban,
  ipv4,
  list,
  mask,
  number,
  numberPattern,
  oneTimeCode,
  relativeDates,
  text,
  time,
  url,
  zonedDateTime,
  type Field,
  type Format,
} from 'fieldwright';
import { phone } from 'fieldwright/phone';
import { isCall, type Call } from './call.js';
import type { Plan } from './plan.js';

export const FACTORIES = {
  ...{ number, numberPattern, calculator, fraction, duration },
  ...{ date, time, dateTime, zonedDateTime, datePattern, dateRange, relativeDates },
  ...{ mask, phone, card, cardExpiry, iban, oneTimeCode, email, url, ipv4, list, text },
};

/** Each factory checks its own parameters. */
const make = ({ call, parameters }: Call): Format<number | string> =>
  Reflect.apply(
    FACTORIES[call],
    undefined,
    parameters.map((each) => (isCall(each) ? make(each) : each)),
  );

/** A plan's field. A call's name comes from the list of formats, and never from the address. */
export function fieldOf({ options }: Plan): Field<number | string> {
  const format = make(options.format);
  // An expiry field takes any text as a bound, where the element would not.
  for (const name of ['min', 'max'] as const)
    if (options.format.call === 'cardExpiry' && options[name] && format.check?.(options[name]))
      throw new Error(`"${name}" has to be a month and a year, such as ${format.example}.`);
  return createField({ ...options, format });
}
