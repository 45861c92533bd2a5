'use client';

import { useEffect, useLayoutEffect, useState, useSyncExternalStore } from 'react';
import { ComponentField, type ComponentOptions, type WithFormat } from '../component/component-field.js';
import type { TextElement } from '../dom/binding.js';
import type { FieldSnapshot } from '../field/runner.js';
import type { Field } from '../field/field.js';

export type { ComponentOptions as UseFieldOptions };

export interface UseField<T> {
  readonly field: Field<T>;
  readonly snapshot: FieldSnapshot<T>;
  /** Spread these on an `<input>` or a `<textarea>`. The field writes the text, so give it no `value`. */
  readonly inputProps: { readonly ref: (element: TextElement | null) => void; readonly defaultValue: string };
  /** The `ref` of an empty element in which to show messages. */
  readonly messageRef: (element: HTMLElement | null) => void;
}

// React 18 warns of a layout effect on the server, where neither kind runs.
const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

function start<T>(options: ComponentOptions<T>) {
  const component = new ComponentField(options);
  const { field } = component;
  const first = field.getSnapshot();
  return {
    component,
    inputProps: { ref: component.setInput, defaultValue: first.text },
    getFirst: () => first,
    getSnapshot: () => field.getSnapshot(),
    subscribe(notify: () => void) {
      const subscription = field.snapshot$.subscribe(notify);
      return () => subscription.unsubscribe();
    },
  };
}

/** A field for a React component: controlled with `value` and `onChange`, or uncontrolled with `defaultValue`. */
export function useField<T>(options: WithFormat<T>): UseField<T>;
export function useField<T = string>(options?: ComponentOptions<T>): UseField<T>;
export function useField<T>(options: ComponentOptions<T> = {}): UseField<T> {
  const [{ component, inputProps, subscribe, getSnapshot, getFirst }] = useState(() => start(options));
  useCommitEffect(() => component.update(options));
  const snapshot = useSyncExternalStore(subscribe, getSnapshot, getFirst);
  return { field: component.field, snapshot, inputProps, messageRef: component.setMessage };
}
