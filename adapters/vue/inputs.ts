import {
  computed,
  defineComponent,
  getCurrentInstance,
  h,
  watch,
  type AllowedComponentProps,
  type ComponentPublicInstance,
  type VNodeProps,
} from 'vue';
import type { DateOptions } from '../../src/formats/date/date.js';
import type { NumberKind, NumberKinds } from '../../src/formats/number/engine.js';
import { logError } from '../../src/messages/mistakes.js';
import {
  attributesOf,
  FIELD_PROPS,
  keepOutOfLabel,
  MESSAGE,
  namesIn,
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
import { useInput, type FieldInputInstance, type FieldInputProps } from './field-input.js';

/** The props of a field, beside its `v-model`. Other attributes go to the input. */
interface InputProps<T>
  extends FieldProps<T>, Omit<FieldInputProps<T>, 'options' | 'multiline' | 'onLiveValueChange'> {
  /** `@message-change` is another name for `@message`. */
  readonly onMessageChange?: ((message: string) => void) | undefined;
}

/** The props of `NumberInput`: the options of `number`, and the field's. */
export interface NumberInputProps<Kind extends NumberKind = 'number'>
  extends NumberProps<Kind>, InputProps<NumberKinds[NoInfer<Kind>]> {}

/** The props of `DateInput`: the options of `date`, and the field's. */
export interface DateInputProps extends DateOptions, InputProps<string> {}

/** The props of `MaskInput`: the options of `mask`, and the field's. */
export interface MaskInputProps extends MaskProps, InputProps<string> {}

type WithVue<Given> = Given & VNodeProps & AllowedComponentProps;

/** What a template ref of one of these components holds. */
export interface InputInstance<T, Given>
  extends ComponentPublicInstance, Pick<FieldInputInstance<T>, 'field' | 'snapshot' | 'choose'> {
  /** Its props. */
  readonly $props: WithVue<Given>;
  /** The element. `$el` is not, since the component also renders its message. */
  readonly input: HTMLInputElement | undefined;
}

/** A flag is true when it is written with no value, and unset when it is left out. */
const FLAG = { type: [Boolean, Number, String], default: undefined };

function declarationsOf({ props, flags }: Preset) {
  const isFlag = {
    ...FIELD_PROPS,
    ...Object.fromEntries(namesIn(flags).map((name) => [name, true])),
  } as Props;
  const names = ['modelValue', ...Object.keys(FIELD_PROPS), ...namesIn(props)].filter(
    (name) => name !== 'style',
  );
  return Object.fromEntries(names.map((name) => [name, isFlag[name] ? FLAG : null]));
}

/** A wrong prop throws as the component is set up. Later there may be a draft to lose, so it is reported and the last options stay. */
function useOptions(preset: Preset, props: () => Props): () => ComponentOptions<unknown> {
  const resolved = computed(() => resolveProps(preset, props()));
  if ('mistake' in resolved.value) throw resolved.value.mistake;
  let { options } = resolved.value;
  const mistake = () => ('mistake' in resolved.value ? resolved.value.mistake : undefined);
  watch(
    () => mistake()?.message,
    (message) => message && (options.onError ?? logError)(mistake()),
  );
  return () => ('options' in resolved.value ? (options = resolved.value.options) : options);
}

function inputFor(presetOf: () => Preset): unknown {
  const preset = presetOf();
  return defineComponent(
    (props: Props, view) => {
      const { attrs, emit, expose } = view;
      const { vnode } = getCurrentInstance()!;
      const isTaken = !!(vnode.props?.onMessage ?? vnode.props?.onMessageChange);
      const options = useOptions(preset, () => ({ ...props, style: attrs.style }));
      const { render, input, messageRef, ...exposed } = useInput(
        () => props.modelValue,
        options,
        isTaken,
        view,
      );
      expose({ ...exposed, input });
      watch(
        () => exposed.snapshot.value.message,
        (message = '', before = '') => message !== before && emit('messageChange', message),
        { immediate: true },
      );
      function ref(message: unknown): void {
        keepOutOfLabel(message as Element | null);
        messageRef(message);
      }
      // Vue gives a parent's scoped styles to a single root only.
      const scope = vnode.scopeId ? { [vnode.scopeId]: '' } : {};
      return () => {
        const element = render('input', { ...scope, ...attributesOf(preset, attrs) });
        const { className, style } = MESSAGE;
        return isTaken ? element : [element, h('span', { ...scope, class: className, style, ref })];
      };
    },
    {
      name: preset.name,
      inheritAttrs: false,
      props: declarationsOf(preset) as never,
      emits: ['update:modelValue', 'message', 'messageChange'],
    },
  );
}

/** An input for money and other numbers, with its message after it. */
export const NumberInput = /* @__PURE__ */ inputFor(numberPreset) as new <Kind extends NumberKind = 'number'>(
  props: WithVue<NumberInputProps<Kind>>,
) => InputInstance<NumberKinds[Kind], NumberInputProps<Kind>>;

/** An input for a day, with its message after it. The value is as in `2026-03-09`. */
export const DateInput = /* @__PURE__ */ inputFor(datePreset) as new (
  props: WithVue<DateInputProps>,
) => InputInstance<string, DateInputProps>;

/** An input for text in a fixed shape, with its message after it. */
export const MaskInput = /* @__PURE__ */ inputFor(maskPreset) as new (
  props: WithVue<MaskInputProps>,
) => InputInstance<string, MaskInputProps>;
