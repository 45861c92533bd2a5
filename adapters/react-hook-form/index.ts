'use client';

import { useCallback, useInsertionEffect, useReducer, useRef, useState } from 'react';
import {
  useController,
  useFormContext,
  type Control,
  type ControllerFieldState,
  type FieldPath,
  type FieldPathValue,
  type FieldValues,
  type UseControllerProps,
} from 'react-hook-form';
import { defaultFormat } from '../../src/formats/default.js';
import type { Format } from '../../src/formats/format.js';
import type { ComponentOptions } from '../component/options.js';
import type { TextElement } from '../dom/page/binding.js';
import { useCommitEffect, useComponentField, type UseField } from '../react/use-field.js';
import { checkControl, complaintAbout, ERROR_TYPE, type Check } from './control.js';
import { Member } from './member.js';

/**
 * `useController`'s `control`, `name`, `rules`, `defaultValue`, `disabled` and `shouldUnregister`, and the
 * options of `useField` other than `value`. Under a `FormProvider`, `control` may be left out. The default
 * policy is `'COMMIT'`.
 */
export type UseFieldControllerOptions<
  Values extends FieldValues = FieldValues,
  Name extends FieldPath<Values> = FieldPath<Values>,
  T = Exclude<FieldPathValue<Values, Name>, null | undefined | ''>,
  Output = Values,
> = Pick<
  UseControllerProps<Values, Name, Output>,
  'control' | 'name' | 'rules' | 'defaultValue' | 'disabled' | 'shouldUnregister'
> &
  Omit<ComponentOptions<NoInfer<T>>, 'format' | 'name' | 'value' | 'defaultValue' | 'echoTimeout'> & {
    readonly format?: Format<T> | undefined;
  };

/** What `useField` gives, and `fieldState`. */
export interface UseFieldController<T> extends UseField<T> {
  /** Spread these on an `<input>` or a `<textarea>`, or on a component that passes its props to one. */
  readonly inputProps: UseField<T>['inputProps'] & {
    readonly name: string;
    readonly disabled: boolean | undefined;
    readonly 'aria-invalid': true | undefined;
  };
  /** As from `useController`. Its `error` is the field's own, if it has one, or else the form's. */
  readonly fieldState: ControllerFieldState;
}

/** A field that is registered with react-hook-form, whose `handleSubmit` then gives what the user sees or nothing. */
export function useFieldController<
  Values extends FieldValues = FieldValues,
  Name extends FieldPath<Values> = FieldPath<Values>,
  T = Exclude<FieldPathValue<Values, Name>, null | undefined | ''>,
  Output = Values,
>(options: UseFieldControllerOptions<Values, Name, T, Output>): UseFieldController<T>;
export function useFieldController<T>(
  options: UseFieldControllerOptions<FieldValues, string, T>,
): UseFieldController<T> {
  const { control: given, name, rules, defaultValue, disabled, shouldUnregister, ...own } = options;
  const provided = useFormContext() as { control: Control } | null;
  const control = given ?? provided?.control;
  if (!control)
    throw new TypeError('useFieldController() needs "control" from useForm(), or a <FormProvider>.');
  checkControl(control);

  // Registering can validate during a render, before there is a member to ask.
  const objection = useRef<Check | null>(null);
  const validate = {
    [ERROR_TYPE]: () => complaintAbout(control, name, objection.current),
    ...(typeof rules?.validate === 'function' ? { validate: rules.validate } : rules?.validate),
  };
  const { field: registered, fieldState } = useController({
    control,
    name,
    rules: { ...rules, validate },
    defaultValue,
    disabled,
    shouldUnregister,
  });
  const [result, component] = useComponentField<T>(
    {
      ...own,
      policy: own.policy ?? 'COMMIT',
      defaultValue: registered.value,
      onChange(value) {
        member.entry.settle(value);
        member.entry.put();
        own.onChange?.(value);
      },
    },
    {
      defaultFormat,
      holdsValue: true,
      left: () => member.touch(),
      gone: () => member.lostInput(),
      takesOver: (obstacle) => member.takeOver(obstacle),
      passes: () => void (member.objection.handed = undefined),
    },
    name,
  );

  const [, render] = useReducer((count: number) => count + 1, 0);
  const { onChange, onBlur } = registered;
  const place = { control, name, disabled: registered.disabled, onChange, onBlur, render };
  const member: Member<T> = useState(() => new Member(component, place, registered.value))[0];
  useInsertionEffect(() => {
    member.place = place;
    objection.current = member.objection;
  });
  useCommitEffect(() => member.mount(), [control]);
  useCommitEffect(() => member.follow());

  const { ref: attach } = result.inputProps;
  const register = registered.ref;
  const ref = useCallback(
    (input: TextElement | null) => {
      attach(input);
      if (input) member.gotInput();
      register(input);
    },
    [attach, register],
  );
  const inputProps = {
    ...result.inputProps,
    ref,
    name,
    disabled: registered.disabled,
    'aria-invalid': fieldState.invalid || undefined,
  } as const;
  // Spreading would read `snapshot`, and every key would then render.
  return Object.assign(result, { inputProps, fieldState });
}
