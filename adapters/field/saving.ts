import type { FieldEvent } from '../../machines/field-context.js';
import { adoptValue, type Settings } from '../../src/field/settings.js';

/** A result is a correction only if it is a value of the field's kind. A `Response`, say, is not. */
function correction<T>(result: unknown, sent: T | null, { format }: Settings<T>): T | null | undefined {
  if (result === undefined || result === null) return result;
  const alike = format.adopt ?? (sent !== null && result.constructor === (sent as object).constructor);
  try {
    return alike ? adoptValue(format, result, 'onCommit') : undefined;
  } catch {
    return undefined;
  }
}

function messageOf(reason: unknown): string | undefined {
  const message = typeof reason === 'string' ? reason : (reason as { message?: unknown } | null)?.message;
  return typeof message === 'string' ? message : undefined;
}

/** Calls `onCommit` and reports how that ends, once. Aborting `controller` silences it. */
export function save<T>(
  value: T | null,
  settings: Settings<T>,
  controller: AbortController,
  send: (event: FieldEvent<T>) => void,
): void {
  const { signal } = controller;
  const { commitTimeout = Infinity } = settings;
  const timeOut = () => {
    controller.abort(new DOMException('The commit timed out.', 'TimeoutError'));
    send({ type: 'save.timeout' });
  };
  // A longer delay would overflow the timer and fire at once.
  const timer = commitTimeout < 2 ** 31 ? setTimeout(timeOut, commitTimeout) : undefined;
  signal.addEventListener('abort', () => clearTimeout(timer));
  const end = (event: FieldEvent<T>) => {
    clearTimeout(timer);
    if (!signal.aborted) send(event);
  };
  const reject = (reason: unknown) => end({ type: 'save.reject', message: messageOf(reason) });

  let result: PromiseLike<unknown> | undefined;
  try {
    result = settings.onCommit?.(value, { signal }) as typeof result;
  } catch (error) {
    return reject(error);
  }
  // Only a promise can correct the value. `(value) => list.push(value)` returns a number by accident.
  if (typeof result?.then !== 'function') return end({ type: 'save.resolve' });
  result.then((saved) => end({ type: 'save.resolve', value: correction(saved, value, settings) }), reject);
}
