import type { FormDescription } from './description.js';
import type { FormDriver } from './driver.js';
import { Expectation, type Fault } from './expectation.js';
import type { FormStep } from './steps.js';
import { FormUser, within } from './user.js';

/** A fault, what the user had done by then, and the payload that shows it. */
export interface Failure extends Fault {
  readonly steps: readonly FormStep[];
  readonly done: readonly string[];
  readonly payload?: unknown;
  readonly cause?: unknown;
}

const asData = (payload: unknown): unknown =>
  typeof (payload as Partial<FormData> | null)?.getAll === 'function'
    ? Object.fromEntries(payload as FormData)
    : payload;

/** Opens the form, and lets `visit` use it. `news` gives what has been sent since it was last asked. */
async function withForm<Result>(
  form: FormDescription,
  driver: FormDriver,
  visit: (
    user: FormUser,
    news: (wait: 'quiet' | 'timeout' | 'none') => Promise<unknown[]>,
  ) => Promise<Result>,
): Promise<Result> {
  const { quiet = 30, timeout = 1000 } = driver;
  const page = await driver.open();
  try {
    let seen = (await driver.sent()).length;
    return await visit(new FormUser(page, form, timeout), async (wait) => {
      let all: readonly unknown[] = [];
      await within({ quiet, timeout, none: 0 }[wait], async () => (all = await driver.sent()).length > seen);
      return all.slice(seen, (seen = all.length)).map(asData);
    });
  } finally {
    await page.close();
  }
}

/** What the form sends before any entry, or `undefined`. That is the only way to learn a black box's first values. */
export const sendUntouched = (form: FormDescription, driver: FormDriver): Promise<unknown> =>
  withForm(form, driver, async (user, news) => {
    await user.take(['submit']);
    return (await news('timeout'))[0];
  });

/** The field that has to stop the next submit, if one does. */
async function blockerOf(
  { wrong }: Expectation,
  user: FormUser,
): Promise<[name: string, text: string] | undefined> {
  for (const [name, { text, hasStopped }] of wrong)
    if (!hasStopped || (await user.isInvalid(name))) return [name, text];
  return undefined;
}

async function unsent({ fields }: FormDescription, user: FormUser): Promise<Fault> {
  let sentence = 'The form was not sent, though every field should be valid.';
  for (const [name, { label }] of Object.entries(fields))
    if (await user.isInvalid(name)) sentence += ` "${label}" shows an error.`;
  return { kind: 'unsent', sentence };
}

/** Takes the steps in a fresh form until it has been sent, and checks each payload. */
export function play(
  steps: readonly FormStep[],
  form: FormDescription,
  driver: FormDriver,
  untouched: unknown,
): Promise<Failure | undefined> {
  const expected = new Expectation(form, untouched);
  return withForm(form, driver, async (user, news) => {
    let isDone = false;

    async function check(step: FormStep): Promise<(Fault & { payload?: unknown }) | undefined> {
      const isSubmit = /^(submit|doubleClick|enter)$/.test(step[0]);
      const blocker = isSubmit && (await blockerOf(expected, user));
      // Enter submits only inside a <form>.
      const mustSend = isSubmit && expected.isComplete && step[0] !== 'enter';
      await user.take(step);
      if (step.length === 3) expected.enter(step[1], step[2]);
      if (step[0] === 'reset') expected.reset();
      const payloads = await news(mustSend ? 'timeout' : isSubmit ? 'quiet' : 'none');
      // The second click of two has a payload of its own.
      if (payloads.length && step[0] === 'doubleClick') payloads.push(...(await news('quiet')));
      if (isSubmit) for (const wrong of expected.wrong.values()) wrong.hasStopped = true;
      if (!payloads.length) return mustSend ? unsent(form, user) : undefined;

      isDone = true;
      const [payload] = payloads;
      if (!isSubmit)
        return { kind: 'unasked', sentence: 'The form was sent, though nobody submitted it.', payload };
      if (blocker) {
        const sentence = `The form was sent, though "${form.fields[blocker[0]]!.label}" was given "${blocker[1]}", which is invalid.`;
        return { kind: `wrong ${blocker[0]}`, sentence, payload };
      }
      if (expected.isUnfilled && steps.some(([action]) => action === 'reset'))
        return {
          kind: 'reset',
          sentence: 'The form was sent after a reset, though it is not when it first opens.',
          payload,
        };
      for (const each of payloads) {
        const fault = expected.faultIn(each);
        if (fault) return { ...fault, payload: each };
      }
      return undefined;
    }

    for (const [at, step] of steps.entries()) {
      const fault = await check(step).catch((cause: Error) => ({
        kind: cause.message,
        sentence: cause.message,
        cause,
      }));
      if (fault) return { ...fault, steps: steps.slice(0, at + 1), done: user.done };
      if (isDone) break;
    }
    return undefined;
  });
}
