/* global $, calls, field, taken */
import { describe, expect, it } from 'vitest';
import { NOTICE_PATHS, SUBMIT_PATHS } from '../../machines/chart-paths.js';
import { usePerson } from '../person.js';

// The page records the transitions that its real actors take.
const person = usePerson(`
  import { createField, number } from 'fieldwright';
  import { Actor } from 'xstate';
  import { connect } from './adapters/dom/attach.ts';
  import { titleOf, transitionsOf } from './adapters/scenarios/transitions.ts';

  Object.assign(window, { $: (selector) => document.querySelector(selector), taken: { notice: [], submit: [] }, sent: [], calls: [] });
  const { start } = Actor.prototype;
  Actor.prototype.start = function () {
    const titles = new Map(transitionsOf(this.logic).map((found) => [found.definition, titleOf(found)]));
    this.system.inspect(({ _transitions = [] }) => taken[this.logic.id]?.push(..._transitions.map((each) => titles.get(each))));
    return start.call(this);
  };

  const format = number({ locale: 'en-US', maximumFractionDigits: 2 });
  window.field = createField({ format, value: 100, max: 5000, policy: 'COMMIT', onCommit: () => window.isSlow && new Promise((...ends) => calls.push(ends)) });
  // A component's host, whose parent may be late.
  const settle = () => !window.isLate || new Promise((done) => calls.push([() => done(!(window.isLate = false))]));
  connect($('#field'), field, {}, { holdsValue: true, settle });
  $('form').onsubmit = (event) => (event.preventDefault(), sent.push(field.getSnapshot().value));
  window.submitSoon = () => new Promise((done) => setTimeout(() => done($('form').requestSubmit()), 5));
  for (const button of document.querySelectorAll('.late')) button.onclick = () => (window.late = submitSoon());
`);

const FORM = `<form novalidate><input id="field" aria-label="Amount"><p><button id="save">Save</button>
  <button id="one" class="late" type="button">Late</button> <button id="two" class="late" type="button">Late</button></form>`;

const sent = () => person.run(() => new Promise((done) => setTimeout(() => done(window.sent), 20)));

async function retypes(keys) {
  await person.focuses();
  await person.presses('Control+a');
  await person.types(keys);
}

/** Whether the page has taken these transitions in this order, among any others. */
async function expectTaken(chart, titles) {
  const missing = (all) => all.reduce((left, title) => (title === left[0] ? left.slice(1) : left), titles);
  await expect.poll(async () => missing(await person.run((name) => taken[name], chart))).toEqual([]);
}

describe('the notice chart', () => {
  const clicksLate = (button) => person.clicks(button).then(() => person.run(() => window.late));
  const MOVES = {
    tab: () => person.presses('Tab'),
    save: () => person.clicks('#save'),
    saveLate: () => clicksLate('#one'),
    saveLateElsewhere: () => clicksLate('#two'),
    remove: () => person.run(() => $('#field').remove()),
    reset: () => person.run(() => field.reset()),
  };

  it.each(NOTICE_PATHS)('$title', async ({ input, events, taken: titles }) => {
    await person.opens(null, FORM);
    await retypes(input.isSerious ? '5k' : '');
    if (!input.isSerious) await person.pastes('1.2345');
    for (const { move } of events) await MOVES[move]();
    await expectTaken('notice', titles);
    const passes = events.filter(({ type }) => type === 'pass');
    expect(await sent()).toEqual(passes.map(() => (input.isSerious ? 5 : 1.23)));
  });
});

describe('the submit chart', () => {
  const submits = (isAutosave) =>
    isAutosave ? person.run(() => window.submitSoon()) : person.presses('Enter');
  const MOVES = {
    none() {},
    submitValid: (isAutosave) => retypes('7').then(() => submits(isAutosave)),
    submitInvalid: (isAutosave) => retypes('9000').then(() => submits(isAutosave)),
    submitSaving: (isAutosave) => person.run('isSlow = true').then(() => MOVES.submitValid(isAutosave)),
    resolve: () => person.run(() => void ((window.isSlow = false), calls[0][0]())),
    reject: () => person.run(() => calls[0][1](new Error('No.'))),
    moveCaret: () => person.presses('Home'),
    typeAndResolve: () => person.presses('8').then(MOVES.resolve),
    waitLong: () => person.page.getByText('Amount: Still saving').first().waitFor(),
    reset: () => person.run(() => $('form').reset()),
    answerLate: () => MOVES.resolve(),
    mend: () => person.presses('Backspace', 'Tab'),
    escape: () => person.presses('Escape'),
  };
  const SENT = {
    submitValid: [7],
    none: [7],
    resolve: [7],
    typeAndResolve: [78],
    answerLate: [7],
    escape: [100],
  };

  it.each(SUBMIT_PATHS.filter(({ events }) => events.length > 1))(
    '$title',
    async ({ events, taken: titles }) => {
      await person.opens(null, FORM);
      await person.run(
        (isLate) => void (window.isLate = isLate),
        events.some(({ type }) => type === 'recheck'),
      );
      for (const { move } of events) await MOVES[move](events.some(({ canRetry }) => canRetry));
      await expectTaken('submit', titles);
      await expect.poll(sent).toEqual(SENT[events.at(-1).move] ?? []);
    },
  );
});
