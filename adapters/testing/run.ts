import { decode, excerpt, sameData } from '../scenarios/data.js';
import { differences } from '../scenarios/expectation.js';
import { checkShape } from '../scenarios/file.js';
import { GIVING, type Scenario, type Step } from '../scenarios/scenario.js';
import { headlessDriver, type Driver, type Session } from './driver.js';

/** How many times the application's model is read again, 10 ms apart, since a framework may take a change late. */
const PATIENCE = 25;

/** Gives a function that says, after each step, how the application's model differs from the value. */
function watchModel(session: Session): (step: Step) => Promise<string[]> {
  // These steps go past the application, so its model is not asked again until the field has a new value to tell it.
  let bypassed: { readonly value: unknown } | undefined;
  return async ([action, argument, expected]) => {
    if (action === 'give') bypassed = { value: decode(argument.value) };
    else if (GIVING.includes(action as never)) bypassed = { value: decode(argument) };
    if (!session.readModel || !expected || !('value' in expected)) return [];
    // A form library holds what a draft says, and a component's state the last commit. Both are right.
    if (/editing|invalid|committing/.test(`${expected.state}`)) return [];
    const value = decode(expected.value);
    if (bypassed && sameData(bypassed.value, value)) return [];
    bypassed = undefined;
    for (let tries = 0; ; tries++) {
      const model = await session.readModel();
      if (sameData(value, model)) return [];
      if (tries === PATIENCE)
        return [`the application's model: expected ${excerpt(value)}, got ${excerpt(model)}`];
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
  };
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
  const checkModel = watchModel(session);
  try {
    for (const [index, step] of scenario.steps.entries()) {
      const wrong = await attempt(index, async () => {
        await session.perform(step);
        const lines = step[2] ? differences(step[2], await session.read()) : [];
        return lines.length ? lines : checkModel(step);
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
