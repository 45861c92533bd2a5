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

/** Logs a warning, unless this very one has been logged before. `more` is worked out only if it is logged. */
export function warnOnce(warning: string, more?: () => string): void {
  // esbuild keeps a function whose only calls it has dropped.
  inDevelopment(() => {
    if (!warned.has(warning)) console.warn(`fieldwright: ${warning}${more?.() ?? ''}`);
    warned.add(warning);
  });
}

/**
 * Words that tell a programmer how to mend a mistake, for the errors that most bundles hold. In a production build this
 * function is empty too, so the words go with the call.
 */
export function advice(words: string): string | undefined {
  try {
    if (process.env.NODE_ENV !== 'production') return words;
  } catch {
    return words;
  }
}

export function wrongOption(name: string, fix: string | undefined, got: unknown): never {
  throw new TypeError(`Option "${name}" ${fix ? `must be ${fix}` : 'is not valid'}, got ${String(got)}.`);
}

export function checkChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value !== undefined && !choices.includes(value))
    wrongOption(name, `one of ${choices.join(', ')}`, value);
}
