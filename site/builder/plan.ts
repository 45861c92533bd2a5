import type { Policy } from 'fieldwright';
import { callOf, type State } from './address.js';
import { boundsOf, isSettled } from './bounds.js';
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

/** There is no plan until every bound is settled. It throws an error for the reader if the format cannot be made. */
export function planOf(state: State): Plan | undefined {
  const { label, holds } = FORMATS[state.format];
  const { locale, policy, keepTyped, required, strict } = state;
  const [format, bounds] = [callOf(state), boundsOf(state)];
  if (!bounds.every(isSettled)) return undefined;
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
      ...Object.fromEntries(bounds.flatMap(({ name, value }) => (value === null ? [] : [[name, value]]))),
      ...(required && { required }),
      ...(strict && !keepTyped && { strict }),
    },
  };
}
