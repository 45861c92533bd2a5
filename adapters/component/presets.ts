import { date, OPTIONS as DATE_OPTIONS, type DateOptions } from '../../src/formats/date/date.js';
import type { Format } from '../../src/formats/format.js';
import type { MaskChooser } from '../../src/formats/mask/dynamic.js';
import { mask, OPTIONS as MASK_OPTIONS } from '../../src/formats/mask/mask.js';
import type { MaskOptions } from '../../src/formats/mask/options.js';
import type { NumberKind } from '../../src/formats/number/engine.js';
import { number, OPTIONS as NUMBER_OPTIONS, type NumberOptions } from '../../src/formats/number/number.js';
import { advice, wrongOption } from '../../src/messages/mistakes.js';
import type { Preset } from './flat-props.js';

// The formats of `NumberInput`, `DateInput` and `MaskInput`. Each preset is a function, so that a bundle leaves out the others.

/** The props of `NumberInput` that make its format. `currency` and `unit` imply their style. */
export interface NumberProps<Kind extends NumberKind> extends Omit<NumberOptions<Kind>, 'style'> {
  /** The format's `style`, such as `'percent'`, under a name that leaves `style` to CSS. */
  readonly numberStyle?: NumberOptions['style'] | undefined;
}

export const numberPreset = (): Preset => ({
  name: 'NumberInput',
  props: `${NUMBER_OPTIONS} numberStyle live`,
  flags: 'live minorUnits useGrouping',
  format({ numberStyle, ...options }: NumberOptions & NumberProps<NumberKind>) {
    const implied =
      options.currency !== undefined ? 'currency' : options.unit !== undefined ? 'unit' : undefined;
    return number({ ...options, style: numberStyle ?? options.style ?? implied }) as Format<unknown>;
  },
});

export const datePreset = (): Preset => ({
  name: 'DateInput',
  props: `${DATE_OPTIONS.date} live`,
  flags: 'live',
  format: (options: DateOptions) => date(options) as Format<unknown>,
});

/** The props of `MaskInput` that make its format. */
export interface MaskProps extends Omit<MaskOptions, 'placeholder'> {
  /** A pattern such as `(###) ###-####`, a list of alternatives, or a function that chooses by what has been entered. */
  readonly mask: string | readonly string[] | MaskChooser;
  /** The mask's `placeholder`, as in `dd/mm/yyyy`. The prop of that name is the input's. */
  readonly maskPlaceholder?: string | undefined;
}

export const maskPreset = (): Preset => ({
  name: 'MaskInput',
  props: `${MASK_OPTIONS.replace('placeholder', 'maskPlaceholder')} mask live`,
  flags: 'live eager keepLiterals',
  format({ mask: pattern, maskPlaceholder: placeholder, ...options }: Partial<MaskProps>) {
    if (!pattern) wrongOption('mask', advice('a pattern such as "###-###"'), JSON.stringify(pattern));
    return mask(pattern, { ...options, placeholder }) as Format<unknown>;
  },
});
