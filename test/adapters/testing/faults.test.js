import { JSDOM } from 'jsdom';
import { expect, it } from 'vitest';
import { withFault } from '../../planted.js';
import { pathsFor, POLICIES } from '../../subjects.js';

// The paths come from the sound source, and run against a copy of it that has one fault.
const scenarios = POLICIES.flatMap((policy) => [...pathsFor(policy, 'plain'), ...pathsFor(policy, 'saving')]);

async function runAll({ domDriver, headlessDriver, runScenario }, where) {
  const input = new JSDOM('<input>').window.document.querySelector('input');
  const driver = where === 'jsdom' ? domDriver(input) : headlessDriver();
  for (const scenario of scenarios) await runScenario(scenario, driver);
}

const FIELD = 'adapters/field/field.ts';
const SAVING = 'adapters/field/saving.ts';
const dom = (name) => `adapters/dom/${name}.ts`;

it.each(['headless', 'jsdom'])('a copy with no fault passes, %s', async (where) => {
  await expect(runAll(await withFault(FIELD, '', ''), where)).resolves.toBeUndefined();
});

it.each([
  [
    'two policies swapped',
    FIELD,
    'toSettings(options)',
    `toSettings({ ...options, policy: { COMMIT: 'PERSIST', PERSIST: 'COMMIT' }[options.policy] ?? options.policy })`,
  ],
  ['the policy ignored', FIELD, 'toSettings(options)', 'toSettings({ ...options, policy: undefined })'],
  ['Delete going backward', FIELD, `'edit.deleteForward'`, `'edit.deleteBackward'`],
  ['setValue yielding to a draft', FIELD, `type: 'setValue'`, `type: 'receive'`],
  ['configure doing nothing', FIELD, `runner.configure(settings);`, ''],
  ['a rejection taken for success', SAVING, `type: 'save.reject'`, `type: 'save.resolve'`],
  ['a corrected value dropped', SAVING, 'correction(saved, value, settings)', 'undefined'],
  ['a save not waited for', SAVING, `typeof result?.then !== 'function'`, 'true'],
  ['a lost blur', dom('streams/index'), `'blur', `, ''],
  ['a lost focus', dom('streams/focus'), `'mousedown', 'focus', `, `'mousedown', `],
  ['a composition that never ends', dom('streams/index'), `'compositionend', `, ''],
  ['Escape ignored', dom('streams/keys'), `yield { type: 'revert' };`, ''],
  ['Enter ignored', dom('streams/keys'), `yield { type: 'commit' }`, ''],
  ['the arrows reversed', dom('streams/keys'), 'ArrowUp: 1, ArrowDown: -1', 'ArrowUp: -1, ArrowDown: 1'],
  ['redo undoing', dom('streams/keys'), `? 'edit.redo' :`, `? 'edit.undo' :`],
  [
    'autofill taken for a paste',
    dom('streams/edits'),
    `type: 'edit.setText',`,
    `type: 'edit.insert', source: 'paste',`,
  ],
  ['the text not written back', dom('page/text-box'), 'this.#writeText(text, told)', ''],
  ['the caret not written back', dom('page/text-box'), /element\.setSelectionRange\(.*\);/, ''],
  [
    'an error hidden from the form',
    dom('display/display'),
    'setCustomValidity(validity)',
    `setCustomValidity('')`,
  ],
  ['a stale data-state', dom('display/appearance'), `'data-state': state`, `'data-state': 'idle'`],
])('generated paths catch %s', async (_, file, right, wrong) => {
  const faulty = await withFault(file, right, wrong);
  await expect(runAll(faulty, file.includes('/dom/') ? 'jsdom' : 'headless')).rejects.toThrow(
    /failed at step \d+ of \d+\.\n {2}\w+: expected .*, got /,
  );
});
