import {
  createElement,
  forwardRef,
  Fragment,
  useCallback,
  useRef,
  type CSSProperties,
  type ReactElement,
  type Ref,
} from 'react';
import type { DateOptions } from '../../src/formats/date/date.js';
import type { NumberKind, NumberKinds } from '../../src/formats/number/engine.js';
import type { NumberOptions } from '../../src/formats/number/number.js';
import { logError } from '../../src/messages/mistakes.js';
import {
  attributesOf,
  keepOutOfLabel,
  MESSAGE,
  resolveProps,
  type FieldProps,
  type Preset,
  type Props,
} from '../component/flat-props.js';
import type { ComponentOptions } from '../component/options.js';
import {
  datePreset,
  maskPreset,
  numberPreset,
  type MaskProps,
  type NumberProps,
} from '../component/presets.js';
import type { TextElement } from '../dom/page/binding.js';
import { useInput, type FieldInputProps } from './field-input.js';
import { useCommitEffect } from './use-field.js';

/** The props of a field and of its input, side by side. */
interface InputProps<T>
  extends
    FieldProps<T>,
    Omit<FieldInputProps<T>, keyof FieldProps<T> | 'options' | 'multiline' | 'rows' | 'ref' | 'style'> {
  /** Gets the element. */
  readonly ref?: Ref<HTMLInputElement> | undefined;
}

/** The props of `NumberInput`: the options of `number`, the field's, and the input's attributes. */
export interface NumberInputProps<Kind extends NumberKind = 'number'>
  extends NumberProps<Kind>, InputProps<NumberKinds[NoInfer<Kind>]> {
  /** The input's CSS, or the format's style, such as `'percent'`. */
  readonly style?: CSSProperties | NumberOptions['style'] | undefined;
}

/** The props of `DateInput`: the options of `date`, the field's, and the input's attributes. */
export interface DateInputProps extends DateOptions, InputProps<string> {
  /** The input's CSS. */
  readonly style?: CSSProperties | undefined;
}

/** The props of `MaskInput`: the options of `mask`, the field's, and the input's attributes. */
export interface MaskInputProps extends MaskProps, InputProps<string> {
  /** The input's CSS. */
  readonly style?: CSSProperties | undefined;
}

/** A wrong prop throws at the first render. Later there may be a draft to lose, so it is reported and the last options stay. */
function useOptions(preset: Preset, props: Props): ComponentOptions<unknown> {
  const resolved = resolveProps(preset, props);
  const last = useRef<ComponentOptions<unknown>>(undefined);
  const mistake = 'mistake' in resolved ? resolved.mistake : undefined;
  const options = 'options' in resolved ? resolved.options : last.current;
  if (!options) throw mistake;
  useCommitEffect(() => void (last.current = options));
  useCommitEffect(() => void (mistake && (options.onError ?? logError)(mistake)), [mistake?.message]);
  return options;
}

function inputFor(presetOf: () => Preset): unknown {
  const preset = presetOf();
  const component = forwardRef<TextElement, Props>((props, forwarded) => {
    const options = useOptions(preset, props);
    const [input, messageRef] = useInput({ ...attributesOf(preset, props), options }, forwarded);
    const ref = useCallback((message: HTMLElement | null) => {
      keepOutOfLabel(message);
      messageRef(message);
    }, []);
    return createElement(
      Fragment,
      null,
      input,
      !props.onMessageChange && createElement('span', { ...MESSAGE, ref }),
    );
  });
  return Object.assign(component, { displayName: preset.name });
}

/** An input for money and other numbers, with its message after it. */
export const NumberInput = /* @__PURE__ */ inputFor(numberPreset) as <Kind extends NumberKind = 'number'>(
  props: NumberInputProps<Kind>,
) => ReactElement;

/** An input for a day, with its message after it. The value is as in `2026-03-09`. */
export const DateInput = /* @__PURE__ */ inputFor(datePreset) as (props: DateInputProps) => ReactElement;

/** An input for text in a fixed shape, with its message after it. */
export const MaskInput = /* @__PURE__ */ inputFor(maskPreset) as (props: MaskInputProps) => ReactElement;
