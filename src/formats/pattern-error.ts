const EXCERPT = 80;

/** Throws for a malformed mask or pattern. The position counts from 0. */
export function patternError(kind: string, pattern: string, position: number, problem: string): never {
  const shown = pattern.length > EXCERPT ? `${pattern.slice(0, EXCERPT)}…` : pattern;
  const error = new SyntaxError(`Bad ${kind} "${shown}" at position ${position}: ${problem}.`);
  throw Object.assign(error, { position });
}
