const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Whether `given` is of the same kind as a trusted value and holds the same, with nothing more. */
export function isCopyOf(trusted: unknown, given: unknown): boolean {
  if (trusted === given) return true;
  if (!isObject(trusted) || !isObject(given)) return false;
  if (Object.getPrototypeOf(trusted) !== Object.getPrototypeOf(given)) return false;
  if (trusted instanceof Date && +trusted !== +(given as Date)) return false;
  if (Array.isArray(trusted) && trusted.length !== (given as unknown[]).length) return false;
  const keys = Object.keys(trusted);
  return (
    keys.length === Object.keys(given).length &&
    keys.every(
      (key) => Object.hasOwn(given, key) && isCopyOf(Reflect.get(trusted, key), Reflect.get(given, key)),
    )
  );
}
