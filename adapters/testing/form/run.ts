import { wrongOption } from '../../../src/messages/mistakes.js';
import { excerpt } from '../../scenarios/data.js';
import type { FormDescription } from './description.js';
import type { FormDriver } from './driver.js';
import type { FormTest } from './generate.js';
import { play, sendUntouched, type Failure } from './play.js';
import type { FormStep } from './steps.js';

/** What each form sends untouched, by driver. It is asked once for all the paths. */
const firstPayloads = new WeakMap<FormDriver, Map<FormDescription, unknown>>();

async function untouchedOf(form: FormDescription, driver: FormDriver): Promise<unknown> {
  const known = firstPayloads.get(driver) ?? new Map<FormDescription, unknown>();
  if (!known.has(form)) firstPayloads.set(driver, known.set(form, await sendUntouched(form, driver)));
  return known.get(form);
}

function plainer(step: FormStep): FormStep | undefined {
  if (step[0] === 'slip' || step[0] === 'paste') return ['type', step[1], step[2]];
  return step[0] === 'doubleClick' || step[0] === 'enter' ? ['submit'] : undefined;
}

/** Tab and Enter are pressed in the field that has just had an entry. */
const makesSense = (steps: readonly FormStep[]): boolean =>
  steps.every(
    ([action], at) =>
      !/tab|enter/.test(action) || steps[at - 1]?.length === 3 || steps[at - 1]?.[0] === 'enter',
  );

/** Paths that are shorter or plainer than this one, the shortest first. */
function* simpler(steps: readonly FormStep[]): Generator<readonly FormStep[]> {
  for (let size = steps.length - 1; size > 0; size >>= 1)
    for (let at = 0; at < steps.length - 1; at += size)
      yield [...steps.slice(0, -1).toSpliced(at, size), steps.at(-1)!];
  for (const [at, step] of steps.entries()) if (plainer(step)) yield steps.with(at, plainer(step)!);
}

/** Goes on until no step can be left out or made plainer without the fault going away. */
async function shrink(
  failure: Failure,
  replay: (steps: readonly FormStep[]) => Promise<Failure | undefined>,
  tried = new Set<string>(),
): Promise<Failure> {
  for (const steps of simpler(failure.steps)) {
    if (!makesSense(steps) || tried.size === tried.add(JSON.stringify(steps)).size) continue;
    const again = await replay(steps);
    if (again?.kind === failure.kind) return shrink(again, replay, tried);
  }
  return failure;
}

/**
 * Takes a path through a form, and resolves if what was entered is sent and nothing is sent while a field is wrong.
 * Otherwise it rejects with the shortest path that shows the fault, as steps for a person.
 */
export async function runFormTest({ id, form, steps }: FormTest, driver: FormDriver): Promise<void> {
  if (typeof driver?.sent !== 'function')
    wrongOption('sent', 'a function that gives what the form has sent', driver?.sent);
  const untouched = await untouchedOf(form, driver);
  const replay = (path: readonly FormStep[]) => play(path, form, driver, untouched);
  const found = await replay(steps);
  if (!found) return;
  // A label that is not found needs no path, and each try would wait for it.
  const { sentence, done, payload, cause } = found.cause ? found : await shrink(found, replay);
  const lines = [
    `Form test "${id}" failed. ${sentence}`,
    ...['Open the form.', ...done].map((line, at) => `${String(at + 1).padStart(4)}. ${line}`),
    ...(payload === undefined ? [] : [`Sent: ${excerpt(payload, 600)}`]),
  ];
  throw new Error(lines.join('\n'), cause === undefined ? undefined : { cause });
}
