/* global rig */
import { EventEmitter, once } from 'node:events';
import { within } from '../desktop/deadline.js';

/** Starts each text that the barrier has Orca speak. */
export const SENTINEL = 'Sentinel';

/** After this much silence, a sentinel that has not been spoken is taken to have been dropped. */
const DROPPED_AFTER = 1000;

/** Orca speaks some punctuation by name or sets it apart, so texts are compared by their words. */
const wordsOf = (text) => ` ${text.match(/[\p{L}\p{N}]+/gu)?.join(' ') ?? text} `;
const says = (text, wanted) =>
  wanted instanceof RegExp ? text.search(wanted) >= 0 : wordsOf(text).includes(wordsOf(wanted));
const written = ({ text, cutOff }) => `"${text}"${cutOff ? ' (cut off)' : ''}`;

/** The utterances that were spoken to their end and have these words, or match this expression. */
export const saying = (utterances, wanted) =>
  utterances.filter(({ text, cutOff }) => !cutOff && says(text, wanted));

/** Someone who listens to Orca. `reports` are the synthesizer's, and `log` is given each utterance as it ends. */
export function createListener(reports, { evaluate }, log) {
  const speech = new EventEmitter();
  /** The utterances since the last `heard`, and how many of them `until` has gone past. */
  const utterances = [];
  let passed = 0;
  let speaking = null;
  let [sentinelsWritten, lastSentinelSpoken] = [0, 0];

  reports.on('line', (line) => {
    const { type, text, cutOff } = JSON.parse(line);
    speaking = type === 'begin' ? text : null;
    if (type === 'end' && text.includes(SENTINEL)) lastSentinelSpoken = Number(text.match(/\d+/));
    else if (type === 'end' && text) {
      utterances.push({ text, cutOff });
      log(written({ text, cutOff }));
    }
    speech.emit('change');
  });

  const soFar = () => `It said: ${utterances.map(written).join(', ') || 'nothing'}`;
  const changes = (ms) =>
    once(speech, 'change', { signal: AbortSignal.timeout(ms) }).then(
      () => true,
      () => false,
    );

  function listenFor(what, isSo) {
    async function listen() {
      while (!isSo()) await once(speech, 'change');
    }
    return within(() => `Orca to ${what}. ${soFar()}`, listen());
  }

  /** Orca empties its queue when focus moves, and a sentinel may go with it. Another is then written. */
  async function passSentinel(signal) {
    const first = sentinelsWritten + 1;
    while (lastSentinelSpoken < first && !signal.aborted) {
      await evaluate((text) => rig.announce(text), `${SENTINEL} ${++sentinelsWritten}`);
      while (lastSentinelSpoken < first && !signal.aborted && ((await changes(DROPPED_AFTER)) || speaking));
    }
  }

  /**
   * Waits until Orca has said all that the page has given it so far. A polite message goes to the end of its queue and
   * interrupts nothing, so one of our own marks that point. It takes two: a browser sends changes in batches, in an order
   * of its own, and only the second is sure to be in a later batch than the page's last change.
   */
  async function barrier() {
    const waiting = new AbortController();
    const passing = passSentinel(waiting.signal).then(() => passSentinel(waiting.signal));
    await within(() => `Orca to finish. ${soFar()}`, passing, 30_000).finally(() => waiting.abort());
  }

  return {
    /**
     * Waits until these words, or a match of this expression, have been spoken to the end. Each call looks on from what
     * the last one found. It leaves the page alone, and the utterances for `heard`.
     */
    async until(wanted) {
      const next = () => saying(utterances.slice(passed), wanted)[0];
      await listenFor(`say ${wanted}`, next);
      passed = utterances.indexOf(next()) + 1;
    },

    /** Waits until Orca is in the middle of saying this, so that the next step can interrupt it. */
    untilBegun: (wanted) => listenFor(`begin ${wanted}`, () => speaking && says(speaking, wanted)),

    /**
     * Lets Orca finish, and gives each `{ text, cutOff }` since the last call or `page.show`. What the page writes later,
     * on a timer, is not waited for: name it in `wanted`, which goes to `until` first.
     *
     * Orca drops a live message that equals the one before, and here the barrier's comes between the two. To test that
     * a message is said again, use only `until` until the second one is due.
     */
    async heard(wanted) {
      if (wanted) await this.until(wanted);
      await barrier();
      passed = 0;
      return utterances.splice(0);
    },
  };
}
