// A programmer's mistakes. They are thrown or logged, never shown to a person, and so stay in English.

export const logError = (error: unknown): void => console.error(error);

declare const process: { readonly env: { readonly NODE_ENV?: string } };

/**
 * Makes a check whose only result is a warning. In a production build this function is empty, so a bundler drops each
 * call of it, and with that whatever is written inside its callback.
 */
export function inDevelopment(check: () => void): void {
  try {
    if (process.env.NODE_ENV !== 'production') check();
  } catch {
    // With no bundler, a browser has no `process`.
  }
}

const warned = /* @__PURE__ */ new Set<string>();

/** Logs a warning, unless this very one has been logged before. `advice` is worked out only if it is logged. */
export function warnOnce(warning: string, advice = () => ''): void {
  if (!warned.has(warning)) console.warn(`fieldwright: ${warning}${advice()}`);
  warned.add(warning);
}

export function wrongOption(name: string, fix: string, got: unknown): never {
  throw new TypeError(`Option "${name}" must be ${fix}, got ${String(got)}.`);
}

export function checkChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value !== undefined && !choices.includes(value))
    wrongOption(name, `one of ${choices.join(', ')}`, value);
}
