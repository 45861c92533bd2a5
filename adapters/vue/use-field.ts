import { onScopeDispose, shallowRef, toRaw, toValue, watch, type MaybeRefOrGetter, type Ref } from 'vue';
import { defaultFormat } from '../../src/formats/default.js';
import type { DefaultFormat } from '../component/external-value.js';
import { ComponentField } from '../component/component-field.js';
import type { ComponentOptions, WithEnum, WithFormat, WithText } from '../component/options.js';
import type { Field } from '../field/field.js';
import type { FieldSnapshot } from '../field/runner.js';
import { inputOf, rootsOf } from './ref-target.js';

/** What `useField` gives. */
export interface UseField<T> {
  /** The field itself. */
  readonly field: Field<T>;
  /** The field's state, as a ref. */
  readonly snapshot: Readonly<Ref<FieldSnapshot<T>>>;
  /** The `:ref` of an `<input>` or a `<textarea>`, or of a component, whose first input it finds. */
  readonly inputRef: (element: unknown) => void;
  /** The `:ref` of an empty element in which to show messages. */
  readonly messageRef: (element: unknown) => void;
  /** Enters a value for the user, as a calendar does. It replaces any draft, and is judged and saved like one. */
  readonly choose: (value: T | null) => void;
}

/** Gives the way to read the present options, with the model as their `value` and `onChange`. */
function withModel<T>(
  options: MaybeRefOrGetter<ComponentOptions<T>>,
  model: Ref<T | null | undefined> | undefined,
): () => ComponentOptions<T> {
  let hasHadValue = false;
  return () => {
    const given = toValue(options);
    // A proxy is not the value that a list format knows by identity.
    if (!model) return { ...given, value: toRaw(given?.value) };
    // Form libraries empty a model by making it `undefined` again.
    hasHadValue ||= model.value !== undefined;
    return {
      ...given,
      value: hasHadValue ? (toRaw(model.value) ?? null) : undefined,
      onChange(value) {
        model.value = value;
        given?.onChange?.(value);
      },
    };
  };
}

/** `useField`, for the components that are built on it too. */
export function useComponentField<T>(
  options: MaybeRefOrGetter<ComponentOptions<T>>,
  model: Ref<T | null | undefined> | undefined,
  defaultFormat: DefaultFormat | undefined,
): UseField<T> {
  const read = withModel(options, model);
  // A ref has a change at once. A prop has it only after the parent's next render, for which a submit then waits.
  const component: ComponentField<T> = new ComponentField(read(), {
    defaultFormat,
    flush: () => component.update(read()),
  });
  const { field, choose } = component;
  const snapshot = shallowRef(field.getSnapshot());
  const subscription = field.snapshot$.subscribe((next) => (snapshot.value = next));
  watch(read, (next) => component.update(next));
  onScopeDispose(() => {
    component.setInput(null);
    subscription.unsubscribe();
  });

  function inputRef(target: unknown): void {
    const input = inputOf(target);
    component.setInput(input ?? null);
    if (target && !input)
      throw new TypeError(
        'inputRef needs an <input> or a <textarea>, or a component that renders one. A Vapor component must not call defineExpose.',
      );
  }
  const messageRef = (target: unknown) => component.setMessage((rootsOf(target)[0] as HTMLElement) ?? null);
  return { field, snapshot, inputRef, messageRef, choose };
}

/**
 * A field for a Vue component. `options` may be a ref or a getter. `model`, such as the ref from `defineModel`,
 * is kept in step with the value.
 */
export function useField<T>(
  options: MaybeRefOrGetter<WithFormat<T>>,
  model?: Ref<NoInfer<T> | null | undefined>,
): UseField<T>;
export function useField<T extends string, Text extends string>(
  options: MaybeRefOrGetter<WithText<T, Text>>,
  model?: Ref<T | null | undefined>,
): UseField<T>;
export function useField<T>(options: MaybeRefOrGetter<WithEnum<T>>): UseField<T>;
export function useField<T = string>(
  options?: MaybeRefOrGetter<ComponentOptions<T>>,
  model?: Ref<T | null | undefined>,
): UseField<T>;
export function useField<T>(options: object = {}, model?: Ref<T | null | undefined>): UseField<T> {
  return useComponentField(options as MaybeRefOrGetter<ComponentOptions<T>>, model, defaultFormat);
}
