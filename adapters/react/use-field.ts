import {
  useEffect,
  useId,
  useInsertionEffect,
  useLayoutEffect,
  useReducer,
  useState,
  useSyncExternalStore,
} from 'react';
import { flushSync } from 'react-dom';
import { defaultFormat } from '../../src/formats/default.js';
import { ComponentField } from '../component/component-field.js';
import type { Framework } from '../component/framework.js';
import type { ComponentOptions, WithEnum, WithFormat, WithText } from '../component/options.js';
import type { TextElement } from '../dom/page/binding.js';
import type { Field } from '../field/field.js';
import { markerFor } from '../field/marker.js';
import type { FieldSnapshot } from '../field/runner.js';
import { steadyRef } from './steady-ref.js';

/** What `useField` gives. */
export interface UseField<T> {
  /** The field itself. */
  readonly field: Field<T>;
  /** Once this has been read, the component renders whenever it changes. Until then a key renders nothing. */
  readonly snapshot: FieldSnapshot<T>;
  /**
   * Spread these on an `<input>` or a `<textarea>`. The field writes the text, so give it no `value`. Their
   * `ref` can be merged with another.
   */
  readonly inputProps: { readonly ref: (element: TextElement | null) => void; readonly defaultValue: string };
  /** The `ref` of an empty element in which to show messages. */
  readonly messageRef: (element: HTMLElement | null) => void;
  /** Enters a value for the user, as a calendar does. It replaces any draft, and is judged and saved like one. */
  readonly choose: (value: T | null) => void;
}

const inBrowser = (): boolean => typeof document !== 'undefined';

/** Runs after each render, before the browser paints. React 18 warns of a layout effect on the server. */
export const useCommitEffect: typeof useEffect = (effect, dependencies) =>
  (inBrowser() ? useLayoutEffect : useEffect)(effect, dependencies);

/** How a marker tells of the input: by its name, by an id where that is not known, or not at all. */
type Naming = Parameters<typeof markerFor>[1] | null;

function start<T>(options: ComponentOptions<T>, framework: Framework, naming: Naming, render: () => void) {
  const component = new ComponentField(options, {
    speculative: inBrowser(),
    flush: () => flushSync(() => {}),
    ...framework,
  });
  const { runner } = component;
  const first = runner.snapshot;
  const input = steadyRef(component.setInput);
  const message = steadyRef(component.setMessage);

  /** An input has no ref on a server, or in an `<Activity>` that has never shown. Its props are then all that it knows. */
  function propsFor(named: Naming): UseField<T>['inputProps'] & { readonly dirname?: string } {
    // A new `defaultValue` does not change an input's text, so the marker says what its first one stands for now.
    const defaultValue = framework.remounts ? runner.view.draft.text : first.text;
    const dirname = named && markerFor(runner.view, named, defaultValue);
    return { ref: input.ref, defaultValue, ...(dirname && { dirname }) };
  }
  function renderUnattached(): void {
    if (component.input) return;
    const [was, is] = [store.inputProps, propsFor(store.naming)];
    if (was.defaultValue === is.defaultValue && was.dirname === is.dirname) return;
    store.inputProps = is;
    render();
  }
  runner.watch(renderUnattached);

  const store = {
    component,
    naming,
    inputProps: propsFor(naming),
    messageRef: message.ref,
    renderUnattached,
    sweep: () => (input.sweep(), message.sweep()),
    /** The component has read its snapshot. */
    watched: false,
    getFirst: () => first,
    getSnapshot: (): FieldSnapshot<T> => (store.watched ? runner.snapshot : first),
    subscribe(notify: () => void) {
      runner.watch(notify);
      return () => runner.unwatch(notify);
    },
  };
  return store;
}

/**
 * `useField` for the adapters that are built on it. `framework` is read at the first render only. A `name` of `''` says
 * that the input has none.
 */
export function useComponentField<T>(
  options: ComponentOptions<T>,
  framework: Framework,
  name?: string,
): [UseField<T>, ComponentField<T>] {
  const id = useId();
  const naming = name ? { name } : name === '' ? null : { id };
  const [, render] = useReducer((count: number) => count + 1, 0);
  const [store] = useState(() => start(options, framework, naming, render));
  const { component, inputProps, messageRef, watched } = store;
  let isShown = false;
  useInsertionEffect(() => {
    // React resets a form before layout effects run, and the reset is to this render's `defaultValue`.
    component.options.current = options;
    store.naming = naming;
    // A hidden `<Activity>` runs no effect but this, though its inputs are still sent.
    queueMicrotask(() => {
      if (isShown || component.options.current !== options) return;
      component.update(options);
      store.renderUnattached();
    });
  });
  useInsertionEffect(() => () => queueMicrotask(store.sweep), []);
  useCommitEffect(() => {
    isShown = true;
    component.update(options);
  });
  useEffect(() => (store.renderUnattached(), store.sweep));
  const rendered = useSyncExternalStore(store.subscribe, store.getSnapshot, store.getFirst);
  const result = {
    field: component.field,
    inputProps,
    messageRef,
    choose: component.choose,
    get snapshot() {
      store.watched = true;
      return watched ? rendered : component.runner.snapshot;
    },
  };
  return [result, component];
}

/** A field for a React component: controlled with `value` and `onChange`, or uncontrolled with `defaultValue`. */
export function useField<T>(options: WithFormat<T>): UseField<T>;
export function useField<T extends string, Text extends string>(options: WithText<T, Text>): UseField<T>;
export function useField<T>(options: WithEnum<T>): UseField<T>;
export function useField<T = string>(options?: ComponentOptions<T>): UseField<T>;
export function useField<T>(options: object = {}): UseField<T> {
  return useComponentField(options as ComponentOptions<T>, { defaultFormat })[0];
}
