import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

/** Each case is `{ kind, field, steps, meant, orTold? }`: what a person does between entering a field and leaving it. */
export const loadCases = (name) =>
  readFileSync(new URL(`fixtures/${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line, index) => ({ id: `${name}-${index + 1}`, ...JSON.parse(line) }));

/** Plays a case through a driver. The field must end on the value meant with nothing to say, or say something if it may. */
export async function expectMeant({ id, field, steps, meant, orTold }, driver) {
  const session = await driver.open({ id, field, steps });
  try {
    for (const step of [['focus', null], ...steps, ['blur', null]]) await session.perform(step);
    const { value, message } = await session.read();
    if (meant === null) expect(message).not.toBe('');
    else if (!orTold || !message)
      expect([meant].flat().map((each) => ({ value: each, message: '' }))).toContainEqual({ value, message });
  } finally {
    await session.close?.();
  }
}
