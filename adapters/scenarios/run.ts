import { decode, excerpt, sameData } from './data.js';
import { checkShape } from './file.js';
import { headlessDriver } from './headless.js';
import type { Observation, Scenario, Step } from './scenario.js';

/** One field, for the length of one scenario. */
export interface Session {
  perform(step: Step): void | Promise<void>;
  read(): Observation | Promise<Observation>;
  close?(): void | Promise<void>;
}

/** A way of reaching a field: by its methods, through a DOM, or in a browser. */
export interface Driver {
  open(scenario: Scenario): Session | Promise<Session>;
}

/** How what was seen differs from what was expected, a line for each key. */
export function differences(expected: Observation, seen: Observation): string[] {
  const keys = Object.keys(expected) as (keyof Observation)[];
  const visible = keys.filter((key) => key in seen);
  if (keys.length && !visible.length) return [`This driver cannot see ${keys.join(' or ')}.`];
  return visible
    .map((key) => [key, decode(expected[key]), seen[key]] as const)
    .filter(([, wanted, got]) => !sameData(wanted, got))
    .map(([key, wanted, got]) => `${key}: expected ${excerpt(wanted)}, got ${excerpt(got)}`);
}

function failure(scenario: Scenario, index: number, causes: string[], cause?: unknown): Error {
  const { id, field, steps, redacted } = scenario;
  const path = steps.slice(0, index + 1).map(([action, argument, expected], at) => {
    const step = argument === null || argument === undefined ? action : `${action} ${excerpt(argument)}`;
    const line = `${at === index ? '>' : ' '} ${String(at + 1).padStart(3)}. ${step}`;
    return expected ? `${line.padEnd(32)} ${excerpt(expected, 200)}` : line;
  });
  const lines = [
    `Scenario "${id}" failed ${index < 0 ? 'to open' : `at step ${index + 1} of ${steps.length}`}.`,
    ...causes.map((line) => `  ${line}`),
    ...(redacted ? ['  It is redacted: put made-up texts in place of its stand-ins.'] : []),
    `Field: ${excerpt(field, 600)}`,
    ...(path.length ? ['Path:', ...path] : []),
  ];
  return new Error(lines.join('\n'), cause === undefined ? undefined : { cause });
}

/** Resolves if every step leaves what it expects. Otherwise it rejects with the difference and the whole path. */
export async function runScenario(scenario: Scenario, driver: Driver = headlessDriver()): Promise<void> {
  checkShape(scenario);
  const attempt = async <Result>(index: number, act: () => Result | Promise<Result>) => {
    try {
      return await act();
    } catch (error) {
      throw failure(scenario, index, [(error as Error | undefined)?.message ?? String(error)], error);
    }
  };
  const session = await attempt(-1, () => driver.open(scenario));
  try {
    for (const [index, step] of scenario.steps.entries()) {
      const wrong = await attempt(index, async () => {
        await session.perform(step);
        return step[2] ? differences(step[2], await session.read()) : [];
      });
      if (wrong.length) throw failure(scenario, index, wrong);
    }
  } catch (error) {
    // A page that has crashed cannot be closed either, and that must not hide the path.
    await attempt(-1, () => session.close?.()).catch(() => {});
    throw error;
  }
  await session.close?.();
}
