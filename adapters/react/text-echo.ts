import { useRef, type ChangeEvent, type ChangeEventHandler } from 'react';
import { logError } from '../../src/messages/mistakes.js';

const ADVICE =
  '<FieldInput> was given its own text as "value". Its "onChange" is React\'s, and comes for each key with the text. ' +
  'Take the value from "onValueChange": in Ant Design, <Form.Item trigger="onValueChange">.';

/**
 * A form library that takes `onChange` for the value passes each key's text back as `value`. Showing that would wipe
 * the entry, so it is recognised and reported once. `isAtRisk` is a field that shapes its text and has no other listener.
 */
export function useTextEcho(
  value: unknown,
  onChange: ChangeEventHandler<HTMLInputElement> | undefined,
  isAtRisk: boolean,
  onError: (error: unknown) => void = logError,
) {
  const latest = useRef<{ text?: string; reported?: boolean }>({}).current;
  const isEcho = isAtRisk && value === latest.text && value !== undefined;
  function report(): void {
    if (!isEcho || latest.reported) return;
    latest.reported = true;
    onError(new TypeError(ADVICE));
  }
  const listen = (event: ChangeEvent<HTMLInputElement>) => {
    latest.text = event.target.value;
    onChange?.(event);
  };
  return { isEcho, report, onChange: onChange && isAtRisk ? listen : onChange };
}
