import { toSettings, type Configuration } from '../../src/field/settings.js';
import type { Format } from '../../src/formats/format.js';
import type { ComponentOptions } from './options.js';

// `NumberInput`, `DateInput` and `MaskInput` take the format's options, the field's and the input's as one set of props.

/** The field's options that are props. `id`, `name` and `onChange` are the input's, and the value is the framework's. */
export type FieldProps<T> = Omit<
  ComponentOptions<T>,
  'format' | 'id' | 'name' | 'onChange' | 'value' | 'keepTyped'
> & {
  /** Shows every key, so that the field has either a value or an error. The default here is `true`. */
  readonly keepTyped?: boolean | undefined;
};

/** Each of them, and whether it is a flag. */
export const FIELD_PROPS: Record<keyof FieldProps<unknown>, boolean> = {
  allowInvalid: true,
  commitOnValidEdit: true,
  commitTimeout: false,
  defaultValue: false,
  displayFormat: false,
  echoTimeout: false,
  emptyText: false,
  filters: false,
  hint: true,
  inspect: false,
  keepFocus: true,
  keepTyped: true,
  locale: false,
  max: false,
  messages: false,
  min: false,
  navigation: false,
  notes: true,
  onCommit: false,
  onConflict: false,
  onError: false,
  onLiveValueChange: false,
  onNotice: false,
  outOfRange: false,
  overwrite: true,
  pageSteps: false,
  parts: true,
  policy: false,
  protect: false,
  required: true,
  selectOnFocus: true,
  snap: true,
  step: false,
  stepper: false,
  strict: true,
  textLimit: false,
  usual: false,
  validate: false,
  warn: false,
  wheel: true,
  wrap: true,
};

export type Props = Readonly<Record<string, unknown>>;

/** What sets one of the components apart. */
export interface Preset {
  readonly name: string;
  /** The props that make the format, with spaces between them. */
  readonly props: string;
  /** Those of them that are flags. */
  readonly flags: string;
  format(props: Props): Format<unknown>;
}

export const namesIn = (names: string): string[] => names.trim().split(/\s+/);

/** The format and the field's options that some props stand for, or why they cannot be used. */
export type Resolved = { readonly options: ComponentOptions<unknown> } | { readonly mistake: Error };

const only = (props: Props, wanted: (name: string) => boolean): Props =>
  Object.fromEntries(Object.entries(props).filter(([name, value]) => value != null && wanted(name)));

/** `style` is the input's CSS, unless it is the one word of `Intl.NumberFormat`'s option. */
const isForFormat = (preset: Preset, name: string, value: unknown): boolean =>
  namesIn(preset.props).includes(name) && (name !== 'style' || /^\w+$/.test(String(value)));

function optionsOf(preset: Preset, props: Props): ComponentOptions<unknown> {
  const ofFormat = only(props, (name) => isForFormat(preset, name, props[name]));
  const ofField = only(props, (name) => Object.hasOwn(FIELD_PROPS, name) && !(name in ofFormat));
  const options = { keepTyped: true, ...ofField, format: preset.format(ofFormat) };
  toSettings(options as Configuration<unknown>);
  return options;
}

/** The props without which the rest would do, or else all that make the format. */
function culpritsAmong(preset: Preset, props: Props): string[] {
  const given = Object.keys(only(props, () => true));
  const culprits = given.filter((name) => {
    try {
      return optionsOf(preset, { ...props, [name]: undefined });
    } catch {
      return false;
    }
  });
  return culprits.length ? culprits : given.filter((name) => isForFormat(preset, name, props[name]));
}

/** Never throws, since it runs at each render. */
export function resolveProps(preset: Preset, props: Props): Resolved {
  try {
    return { options: optionsOf(preset, props) };
  } catch (cause) {
    const names = culpritsAmong(preset, props).map((name) => `"${name}"`);
    const fault = names.length ? `cannot use the prop ${names.join(' with ')}` : 'lacks a prop';
    return { mistake: new TypeError(`<${preset.name}> ${fault}. ${(cause as Error).message}`, { cause }) };
  }
}

/** The props that are left for the input. */
export const attributesOf = (preset: Preset, props: Props): Props =>
  Object.fromEntries(
    Object.entries(props).filter(
      ([name, value]) => !Object.hasOwn(FIELD_PROPS, name) && !isForFormat(preset, name, value),
    ),
  );

/** The attributes of the element in which a component shows its message. */
export const MESSAGE = { className: 'fieldwright-message', style: { display: 'block' } } as const;

/** Inside a `<label>`, a message would become part of the input's name. It is still its description. */
export function keepOutOfLabel(message: Element | null): void {
  if (message?.closest('label')) message.setAttribute('aria-hidden', 'true');
}
