import { setTimeout as sleep } from 'node:timers/promises';

/** Only a failing test waits this long, so it can be generous to a busy machine. */
const PATIENCE = 15_000;
/** A cold start reads a whole browser or dictionary from the disk. */
export const START_UP = 90_000;

/** Settles as `promise` does, or fails at the deadline. `what` is the thing awaited, or a function that gives it. */
export function within(what, promise, limit = PATIENCE) {
  // Made here, its stack leads to the test.
  const error = new Error();
  let timer;
  const deadline = new Promise((_, reject) => {
    timer = setTimeout(() => {
      error.message = `Waited ${limit / 1000} s for ${typeof what === 'function' ? what() : what}`;
      reject(error);
    }, limit);
  });
  return Promise.race([promise, deadline]).finally(() => clearTimeout(timer));
}

/** For what gives no signal: asks until the answer is truthy, and returns that. */
export function poll(what, ask, limit) {
  let isOver = false;
  async function keepAsking() {
    while (!isOver) {
      const answer = await ask();
      if (answer) return answer;
      await sleep(25);
    }
  }
  return within(what, keepAsking(), limit).finally(() => (isOver = true));
}
