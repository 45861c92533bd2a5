import {
  computed,
  defineComponent,
  getCurrentInstance,
  h,
  inject,
  shallowRef,
  ssrContextKey,
  toRefs,
  watch,
  type AllowedComponentProps,
  type ComponentOptionsMixin,
  type ComponentPublicInstance,
  type DefineComponent,
  type VNode,
  type VNodeProps,
} from 'vue';
import { defaultFormat } from '../../src/formats/default.js';
import type { DefaultFormat } from '../component/external-value.js';
import type { Format } from '../../src/formats/format.js';
import type { ComponentOptions } from '../component/component-field.js';
import { runnerOf, type Field } from '../field/field.js';
import { markerFor } from '../field/marker.js';
import type { FieldSnapshot } from '../field/runner.js';
import { useComponentField } from './use-field.js';

/** The props of `FieldInput`. */
export interface FieldInputProps<T> {
  /** The `v-model`. It changes with each commit, and not for each key. `null` and `''` are empty. */
  readonly modelValue?: T | null | '' | undefined;
  /** The field's options. */
  readonly options?:
    (Omit<ComponentOptions<NoInfer<T>>, 'format'> & { readonly format?: Format<T> | undefined }) | undefined;
  /** Renders a `<textarea>`. */
  readonly multiline?: boolean | undefined;
  /** Given each new value. */
  readonly 'onUpdate:modelValue'?: ((value: NoInfer<T> | null) => void) | undefined;
  /** `@live-value-change` is given the valid draft's value, or else the committed one. It is for totals. */
  readonly onLiveValueChange?: ((value: NoInfer<T> | null) => void) | undefined;
  /**
   * `@message` is given the sentence to show, or `''`. Whoever takes it shows it, so the field shows no notes
   * of its own.
   */
  readonly onMessage?: ((message: string) => void) | undefined;
}

/** What a template ref of a `FieldInput` holds. */
export interface FieldInputInstance<T> extends ComponentPublicInstance {
  /** Its props. */
  readonly $props: FieldInputProps<T> & VNodeProps & AllowedComponentProps;
  /** The prop of that name. */
  readonly modelValue: FieldInputProps<T>['modelValue'];
  /** The prop of that name. */
  readonly options: FieldInputProps<T>['options'];
  /** The prop of that name. */
  readonly multiline: boolean;
  /** The field itself. */
  readonly field: Field<T>;
  /** The field's state. */
  readonly snapshot: FieldSnapshot<T>;
  /** Enters a value for the user, as a calendar does. */
  readonly choose: (value: T | null) => void;
}

/**
 * Whether the attributes are the `componentField` of vee-validate's `<Field>`. Its `input` and `change` listeners would
 * put the element's text into the model, over the value.
 */
function isComponentField(instance: ComponentPublicInstance | null | undefined, name: unknown): boolean {
  if (!instance || !name) return false;
  const isField = instance.$options.name === 'Field' && 'validateOnModelUpdate' in instance.$props;
  return isField ? Reflect.get(instance.$props, 'name') === name : isComponentField(instance.$parent, name);
}

function serverMarkup(field: Field<unknown>, name: unknown) {
  const { view } = runnerOf(field);
  return {
    value: view.draft.text,
    dirname: name ? markerFor(view, { name: String(name) }) : undefined,
  };
}

/** A field with the `v-model`, the `@message` and the element of a `FieldInput`. `isTaken` is whether anyone hears that. */
export function useInput(
  modelValue: () => unknown,
  options: () => FieldInputProps<unknown>['options'],
  isTaken: boolean,
  { emit }: { emit(event: 'update:modelValue' | 'message', given: unknown): void },
  defaultFormat?: DefaultFormat,
) {
  const model = computed({
    get: () => (modelValue() === undefined ? options()?.value : modelValue()),
    set: (value) => emit('update:modelValue', value),
  });
  const { proxy, attrs } = getCurrentInstance()!;
  const { inputRef, ...used } = useComponentField<unknown>(
    () => ({ ...(isTaken && { notes: false }), ...options() }),
    model,
    defaultFormat,
  );
  watch(
    () => used.snapshot.value.message,
    (message = '', before = '') => message !== before && emit('message', message),
    { immediate: true },
  );
  const input = shallowRef<unknown>();
  const ref = (element: unknown) => inputRef((input.value = element ?? undefined));
  // In a browser Vue would write a `value` prop back at every render, over the draft.
  const text = inject(ssrContextKey, null) ? serverMarkup(used.field, attrs.name) : {};
  function render(tag: string, attributes: object): VNode {
    const unheard = isComponentField(proxy?.$parent, attrs.name) && {
      onInput: undefined,
      onChange: undefined,
    };
    return h(tag, { ...text, ...attributes, ...unheard, ref });
  }
  return { ...used, input, render };
}

const component = /* @__PURE__ */ defineComponent(
  (props: FieldInputProps<unknown>, view) => {
    const isTaken = !!getCurrentInstance()!.vnode.props?.onMessage;
    const { field, snapshot, choose, render } = useInput(
      () => props.modelValue,
      () => ({
        ...props.options,
        ...(props.onLiveValueChange && { onLiveValueChange: props.onLiveValueChange }),
      }),
      isTaken,
      view,
      defaultFormat,
    );
    view.expose({ field, snapshot, choose, ...toRefs(props) });
    return () => render(props.multiline ? 'textarea' : 'input', view.attrs);
  },
  {
    name: 'FieldInput',
    inheritAttrs: false,
    props: { modelValue: null, options: Object, multiline: Boolean, onLiveValueChange: null },
    emits: ['update:modelValue', 'message'],
  },
);

/** The parameters of a method, unlike those of a function, may be narrowed. */
type AsMethod<Option> = Option extends (...given: infer Given) => infer Result
  ? { method(...given: Given): Result }['method']
  : Option;

type Options = NonNullable<FieldInputProps<unknown>['options']>;

/** Options whose callbacks may take a value of whichever type they name. */
type UntypedOptions = { [Name in keyof Options]: AsMethod<Options[Name]> };

type None = Record<never, never>;

/** The component as Vue describes it. A render function cannot infer the value's type, and so goes by this. */
type Untyped = DefineComponent<
  { modelValue?: unknown; options?: UntypedOptions | undefined; multiline?: boolean | undefined },
  None,
  None,
  None,
  None,
  ComponentOptionsMixin,
  ComponentOptionsMixin,
  ['update:modelValue', 'message']
>;

interface UntypedInstance extends FieldInputInstance<unknown> {
  readonly $props: InstanceType<Untyped>['$props'];
}

/** `Omit` keeps the definition's members, such as `props`, and drops a signature that would take any props at all. */
interface FieldInputComponent extends Omit<Untyped, never> {
  new <T = string>(props: FieldInputProps<T> & VNodeProps & AllowedComponentProps): FieldInputInstance<T>;
  new (): UntypedInstance;
}

/** An `<input>` for a `v-model` of the format's type. Its other attributes go to the element. */
export const FieldInput = component as unknown as FieldInputComponent;
