import { FORMATS } from './formats.js';
import { PACKS } from './languages.js';

export const isCall = (value) => typeof value?.call === 'string';
const hasLocale = (value) => (isCall(value) ? value.parameters.some(hasLocale) : !!value.locale);

/** A number as code spells it. `1,5` and `0x10` would silently be something else. */
function plainNumber(label, text) {
  if (!/^-?(\d+\.?\d*|\.\d+)$/.test(text))
    throw new Error(`${label} has to be a plain number, such as 1234.5.`);
  const digits = text.replace(/\D/g, '').replace(/^0+/, '');
  if (digits.length > 15) throw new Error(`${label} can have at most 15 digits.`);
  return Number(text);
}

/** The field that a state stands for, as data. It throws an error for the reader if a setting cannot be used. */
export function planOf(state) {
  const { label, holds, settings, callFor } = FORMATS[state.format];
  const { locale, policy, keepTyped, required, strict } = state;
  const format = callFor({ locale, ...Object.fromEntries(settings.map(({ name }) => [name, state[name]])) });
  const read = (name, title, kind) => {
    const text = state[name]?.trim();
    return text ? { [name]: kind === 'number' ? plainNumber(title, text) : text } : {};
  };
  return {
    label,
    holds,
    locale,
    name: label.toLowerCase().replace(/ (.)/g, (_, letter) => letter.toUpperCase()),
    pack: PACKS[locale],
    options: {
      format,
      // A format with no locale of its own needs the field's, for the language of its messages.
      ...(!hasLocale(format) && { locale }),
      // `keepTyped` implies `COMMIT` and `strict`.
      ...(keepTyped && { keepTyped }),
      ...(!(keepTyped && policy === 'COMMIT') && { policy }),
      ...read('min', 'The minimum', holds),
      ...read('max', 'The maximum', holds),
      ...read('step', 'The step', 'number'),
      ...(required && { required }),
      ...(strict && !keepTyped && { strict }),
    },
  };
}
