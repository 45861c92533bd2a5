import { card, createField, createForm, number } from 'fieldwright';
import { attach, checkFields } from 'fieldwright/dom';
import { fieldLogic, fieldOf } from 'fieldwright/xstate';
import { expect, it } from 'vitest';
import { createActor, setup } from 'xstate';
import { press } from '../../typist.js';
import { openPanel } from './panel.js';

const format = number({ locale: 'en-US' });

function formWith(keys, options, formOptions) {
  const panel = openPanel();
  const price = createField({ id: 'price', format, max: 100, inspect: panel.inspect, ...options });
  const form = createForm({ fields: { price }, ...formOptions?.(panel) });
  price.focus();
  press(price, keys);
  const answer = async () => (void form.submit(), await panel.drawn(), panel.texts('.submit')[0]);
  return { panel, answer };
}

it.each([
  ['500', {}, '“price” has an invalid entry: Enter 100 or less.'],
  ['', { required: true }, '“price” has no valid value: '],
  ['5', { onCommit: () => Promise.reject('Offline.') }, '“price” could not be saved: Offline.'],
  ['4242', { format: card(), max: undefined }, '“price” has an invalid entry (incomplete).'],
])('says why a submit was stopped after %j', async (keys, options, cause) => {
  expect(await formWith(keys, options).answer()).toContain(`The last submit was stopped because ${cause}`);
});

it('says that a submit is waiting, and that a rule of the form has stopped one', async () => {
  expect(await formWith('5', { onCommit: () => new Promise(() => {}) }).answer()).toMatch(
    /is waiting for a field's save/,
  );
  const ruled = formWith('5', { inspect: undefined }, ({ inspect }) => ({
    inspect,
    validate: () => 'Closed today.',
  }));
  expect(await ruled.answer()).toBe("The last submit was stopped because of the form's own rule (custom).");
});

it("shows a notice's chart and the submit's, as the notice stops one submit", async () => {
  const { panel, answer } = formWith('5k');
  expect(await answer()).toMatch(/“price” has a notice: .*5k.* A notice stops one submit\.$/);
  expect(panel.texts('.fields li')).toEqual(['price idle', 'price: notice stopped', 'submit invalid']);
  expect(await answer()).toBe('No field stopped the last submit.');
  panel.click('.fields li', 'notice');
  expect(panel.texts('.entries .chip')).toEqual(['pending', 'raised', 'stopped', 'passed']);
  panel.opensChart();
  expect(panel.names('.node.active')).toEqual(['passed']);
  panel.click('.fields li', 'submit');
  expect([panel.names('.node.active'), panel.texts('.transition')]).toEqual([
    ['submitted'],
    ['confirming → submitted on confirm'],
  ]);
});

it('names a watched input by its label, and counts the other faults', async () => {
  const panel = openPanel({}, '<label>Net <input></label><label>Gross <input></label>');
  for (const input of panel.document.querySelectorAll('input'))
    attach(input, createField({ format, required: true }));
  panel.watch(panel.document);
  await checkFields(panel.document);
  await checkFields(panel.document);
  await panel.drawn();
  expect(panel.texts('.submit')[0]).toMatch(
    /because “Net” has no valid value: .* One more fault stops it too\.$/,
  );
  expect(panel.texts('.fields .what')).toEqual(['Net', 'Gross', 'submit']);
});

it("lists an application's chart with its fields, and hears each event once though it also watches", async () => {
  const panel = openPanel({}, '<input>');
  const machine = setup({ actors: { price: fieldLogic({ format }) } }).createMachine({
    invoke: { id: 'price', src: 'price' },
    initial: 'open',
    states: { open: { on: { 'field.commit': 'priced' } }, priced: {} },
  });
  const actor = createActor(machine, { id: 'checkout', inspect: panel.inspect }).start();
  const field = fieldOf(actor.getSnapshot().children.price);
  attach(panel.document.querySelector('input'), field);
  panel.watch(panel.document);
  field.focus();
  press(field, '5⏎');
  await panel.drawn();
  expect(panel.texts('.fields li').sort()).toEqual(['checkout priced', 'price idle']);
  expect(panel.texts('.entries .what').filter((text) => text.startsWith('edit'))).toEqual([
    'edit.insert "5"',
  ]);
  expect(panel.export()).toContain('["type","5"');
});

it('does not mark a redacted export as differing, until it has texts of its own', async () => {
  const { panel } = formWith('4242424242424242⏎', { format: card(), max: undefined, validate() {} });
  const exported = panel.export();
  await panel.load(exported);
  await panel.drawn();
  expect([panel.texts('.fields li').at(-1), panel.texts('.entries [data-flag=differs]')]).toEqual([
    'price redacted',
    [],
  ]);
  await panel.load(exported.replace('"type","0"', '"type","4242"'));
  await panel.drawn();
  expect(panel.texts('.fields li').at(-1)).toBe('price differs');
});
