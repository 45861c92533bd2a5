import {
  calculator,
  card,
  cardExpiry,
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
  type Format,
} from 'fieldwright';
import { phone } from 'fieldwright/phone';
import { isCall, type Call } from './call.js';

export const FACTORIES = {
  ...{ number, numberPattern, calculator, fraction, duration },
  ...{ date, time, dateTime, zonedDateTime, datePattern, dateRange, relativeDates },
  ...{ mask, phone, card, cardExpiry, iban, oneTimeCode, email, url, ipv4, list, text },
};

/** Makes a format. A call's name comes from the list of formats, and never from the address. */
export const make = ({ call, parameters }: Call): Format<number | string> =>
  Reflect.apply(
    FACTORIES[call],
    undefined,
    parameters.map((each) => (isCall(each) ? make(each) : each)),
  );
