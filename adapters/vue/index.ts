import {
  defineComponent,
  h,
  inject,
  onScopeDispose,
  shallowRef,
  ssrContextKey,
  toRaw,
  toValue,
  watch,
  type MaybeRefOrGetter,
  type PropType,
  type Ref,
} from 'vue';
import { ComponentField, type ComponentOptions, type WithFormat } from '../component/component-field.js';
import type { TextElement } from '../dom/binding.js';
import type { FieldSnapshot } from '../field/runner.js';
import type { Field } from '../field/field.js';

export type { ComponentOptions as UseFieldOptions };

export interface UseField<T> {
  readonly field: Field<T>;
  readonly snapshot: Readonly<Ref<FieldSnapshot<T>>>;
  /** The `:ref` of an `<input>` or a `<textarea>`. */
  readonly inputRef: (element: unknown) => void;
  /** The `:ref` of an empty element in which to show messages. */
  readonly messageRef: (element: unknown) => void;
}

/** A field for a Vue component. `model`, such as the ref from `defineModel`, is kept in step with its value. */
export function useField<T>(
  options: MaybeRefOrGetter<WithFormat<T>>,
  model?: Ref<NoInfer<T> | null | undefined>,
): UseField<T>;
export function useField<T = string>(
  options?: MaybeRefOrGetter<ComponentOptions<T>>,
  model?: Ref<T | null | undefined>,
): UseField<T>;
export function useField<T>(
  options: MaybeRefOrGetter<ComponentOptions<T>> = {},
  model?: Ref<T | null | undefined>,
): UseField<T> {
  function read(): ComponentOptions<T> {
    const given = { ...toValue(options) };
    // A proxy is not the value that a list format knows by identity.
    if (!model) return { ...given, value: toRaw(given.value) };
    const onChange = (value: T | null) => {
      model.value = value;
      given.onChange?.(value);
    };
    return { ...given, value: toRaw(model.value), onChange };
  }
  const component = new ComponentField(read());
  const snapshot = shallowRef(component.field.getSnapshot());
  const subscription = component.field.snapshot$.subscribe((next) => (snapshot.value = next));
  watch(read, (next) => component.update(next));
  onScopeDispose(() => {
    subscription.unsubscribe();
    component.setInput(null);
  });
  return {
    field: component.field,
    snapshot,
    inputRef: (element) => component.setInput(element as TextElement | null),
    messageRef: (element) => component.setMessage(element as HTMLElement | null),
  };
}

/** An `<input>` for `v-model`. Its other attributes go to the element, and its template ref has `field`. */
export const FieldInput = defineComponent({
  name: 'FieldInput',
  props: {
    modelValue: { type: null as unknown as PropType<unknown>, default: undefined },
    options: { type: Object as PropType<object>, default: undefined },
    multiline: Boolean,
  },
  emits: ['update:modelValue'],
  setup(props, { emit, expose }) {
    const { field, inputRef } = useField<unknown>(() => ({
      ...props.options,
      ...(props.modelValue !== undefined && { value: props.modelValue }),
      onChange: (value) => emit('update:modelValue', value),
    }));
    expose({ field });
    // In a browser Vue would write a `value` prop back at every render, over the draft.
    const text = inject(ssrContextKey, null) ? { value: field.getSnapshot().text } : {};
    return () => h(props.multiline ? 'textarea' : 'input', { ref: inputRef, ...text });
  },
});
