// This module runs in Node and in each browser. A sample is a format's name, its options and a value.
import { date, dateTime, number, schemaFor, time } from 'fieldwright';

const FORMATS = { date, dateTime, number, time };

export const currencies = () => Intl.supportedValuesOf('currency');

export const write = (samples) =>
  samples.map(([name, options, value]) => FORMATS[name](options).format(value));

/** What each sample's texts come to: a value, or an object that says why they would not be stored unannounced. */
export const read = (samples, texts) =>
  samples.map(([name, options], index) =>
    texts[index].map((text) => {
      const { ok, value, adjusted, code } = FORMATS[name](options).parse(text);
      return ok && !adjusted ? value : { told: adjusted ?? code };
    }),
  );

/** What a schema makes of each sample's value, and of the plain text that a form sends for it. */
export const validate = (samples) =>
  samples.map(([name, options, value]) => {
    const schema = schemaFor({ format: FORMATS[name](options) })['~standard'];
    return [value, String(value)].map((sent) => schema.validate(sent).value ?? null);
  });
