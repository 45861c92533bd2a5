import {
  createElement,
  forwardRef,
  useCallback,
  useImperativeHandle,
  useRef,
  type AnimationEvent,
  type ForwardedRef,
  type InputHTMLAttributes,
  type ReactElement,
  type Ref,
} from 'react';
import { defaultFormat } from '../../src/formats/default.js';
import type { DefaultFormat } from '../component/external-value.js';
import type { Format } from '../../src/formats/format.js';
import type { ComponentOptions } from '../component/options.js';
import type { TextElement } from '../dom/page/binding.js';
import type { FieldRunner } from '../field/runner.js';
import { useTextEcho } from './text-echo.js';
import { useCommitEffect, useComponentField } from './use-field.js';

type Options<T> = Omit<ComponentOptions<NoInfer<T>>, 'format'> & {
  readonly format?: Format<T> | undefined;
};

/** The field's own props. All others go to the element, whose `onChange` is React's and comes for each key. */
export interface FieldInputProps<T> extends Omit<
  InputHTMLAttributes<HTMLInputElement>,
  'value' | 'defaultValue'
> {
  /** The field's options. */
  readonly options?: Options<T> | undefined;
  /** Makes the field controlled. `null` and `''` are empty. */
  readonly value?: T | null | '' | undefined;
  /** The first value of an uncontrolled field. */
  readonly defaultValue?: T | null | '' | undefined;
  /** Called when the value changes, other than by `value`. */
  readonly onValueChange?: ((value: T | null) => void) | undefined;
  /** Called with the valid draft's value, or else the committed one, whenever that changes. It is for totals. */
  readonly onLiveValueChange?: ((value: T | null) => void) | undefined;
  /** Called with the sentence to show, or `''`. Whoever takes it shows it, so the field shows no notes of its own. */
  readonly onMessageChange?: ((message: string) => void) | undefined;
  /** Renders a `<textarea>`. */
  readonly multiline?: boolean | undefined;
  /** The height of that `<textarea>`. */
  readonly rows?: number | undefined;
  /** Gets the element. */
  readonly ref?: Ref<HTMLInputElement> | Ref<HTMLTextAreaElement> | undefined;
}

/** Calls the latest `listener` whenever `read` gives something new, with no render. */
function useChange<T, Item>(
  runner: FieldRunner<T>,
  read: () => Item,
  first: Item,
  listener: ((item: Item) => void) | undefined,
): void {
  const last = useRef(first);
  useCommitEffect(() => {
    if (!listener) return undefined;
    const check = () => {
      const item = read();
      if (item !== last.current) listener((last.current = item));
    };
    check();
    runner.watch(check);
    return () => runner.unwatch(check);
  });
}

/**
 * MUI moves its label when a key is struck, or when a `value` that began as something other than `null` changes.
 * The end of an autofill is its one cue to look at the text again that calls no `onChange` of the application's.
 */
function labelMover({ className, onAnimationStart }: InputHTMLAttributes<HTMLInputElement>) {
  const cue = { animationName: 'mui-auto-fill-cancel' } as AnimationEvent<HTMLInputElement>;
  return className?.includes('InputBase-input') ? () => onAnimationStart?.(cue) : undefined;
}

/** The element of a `FieldInput`, and the `ref` for one that shows its message. */
export function useInput<T>(
  props: Omit<FieldInputProps<T>, 'ref'>,
  forwarded: ForwardedRef<TextElement>,
  defaultFormat?: DefaultFormat,
) {
  const {
    options,
    value,
    defaultValue,
    onValueChange,
    onLiveValueChange,
    onMessageChange,
    multiline,
    ...attributes
  } = props;
  const isAtRisk =
    !onValueChange && !options?.onChange && !!(options?.format?.shape ?? options?.format?.decimalMark);
  const echo = useTextEcho(value, attributes.onChange, isAtRisk, options?.onError);
  useCommitEffect(echo.report);
  const [{ inputProps, messageRef }, { runner }] = useComponentField<T>(
    {
      ...(onMessageChange && { notes: false }),
      ...options,
      ...(value !== undefined && !echo.isEcho && { value }),
      ...(defaultValue !== undefined && { defaultValue }),
      ...(onValueChange && { onChange: onValueChange }),
      ...(onLiveValueChange && { onLiveValueChange }),
    },
    { defaultFormat, remounts: true },
    'dirname' in attributes ? '' : (attributes.name ?? ''),
  );
  const element = useRef<TextElement | null>(null);
  const ref = useCallback((input: TextElement | null) => inputProps.ref((element.current = input)), []);
  useImperativeHandle(forwarded, () => element.current!, [multiline]);
  useChange(runner, () => runner.snapshot.message, '', onMessageChange);
  useChange(runner, () => !runner.view.draft.text, !inputProps.defaultValue, labelMover(attributes));
  const input: ReactElement = createElement(multiline ? 'textarea' : 'input', {
    ...attributes,
    onChange: echo.onChange,
    ...inputProps,
    key: inputProps.defaultValue,
    ref,
  });
  return [input, messageRef] as const;
}

function Input<T>(props: Omit<FieldInputProps<T>, 'ref'>, forwarded: ForwardedRef<TextElement>) {
  return useInput(props, forwarded, defaultFormat)[0];
}

/** An `<input>` with a field in it, which can be a design system's input component. A key does not render it. */
export const FieldInput = /* @__PURE__ */ forwardRef(Input) as <T = string>(
  props: FieldInputProps<T>,
) => ReactElement;
