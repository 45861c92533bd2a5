import type { Policy } from 'fieldwright';
import type { State } from './address.js';
import { isCall, optionsOf, type Call } from './call.js';
import { FORMATS, type Offer } from './formats.js';
import { PACKS } from './languages.js';

/** The field that a state stands for, as data. */
export interface Plan extends Pick<Offer, 'label' | 'holds'> {
  readonly locale: string;
  /** The field's name in its form. */
  readonly name: string;
  /** The export of `fieldwright/locales` that it needs, if any. */
  readonly pack: string | undefined;
  readonly options: {
    readonly format: Call;
    readonly locale?: string;
    readonly keepTyped?: boolean;
    readonly policy?: Policy;
    readonly min?: number | string;
    readonly max?: number | string;
    readonly step?: number;
    readonly required?: boolean;
    readonly strict?: boolean;
  };
}

const hasLocale = (format: Call): boolean =>
  !!optionsOf(format).locale || format.parameters.filter(isCall).some(hasLocale);

/** A number as code spells it. `1,5` and `0x10` would silently be something else. */
function plainNumber(label: string, text: string) {
  if (!/^-?(\d+\.?\d*|\.\d+)$/.test(text))
    throw new Error(`${label} has to be a plain number, such as 1234.5.`);
  const digits = text.replace(/\D/g, '').replace(/^0+/, '');
  if (digits.length > 15) throw new Error(`${label} can have at most 15 digits.`);
  return Number(text);
}

/** Throws an error for the reader if a setting cannot be used. */
export function planOf(state: State): Plan {
  const { label, holds, settings, callFor } = FORMATS[state.format];
  const { locale, policy, keepTyped, required, strict } = state;
  const format = callFor({
    ...Object.fromEntries(settings.map(({ name, first }) => [name, state[name] ?? first])),
    locale,
  });
  const read = (name: string, title: string, kind: Offer['holds']) => {
    const text = String(state[name] ?? '').trim();
    return text ? { [name]: kind === 'number' ? plainNumber(title, text) : text } : {};
  };
  return {
    label,
    holds,
    locale,
    name: label.toLowerCase().replace(/ (.)/g, (_, letter: string) => letter.toUpperCase()),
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
