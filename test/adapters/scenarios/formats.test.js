import { affix, calculator, date, dateRange, mask, number, relativeDates, zonedDateTime } from 'fieldwright';
import { createInspector } from 'fieldwright/inspector';
import { headlessDriver, parseScenarios, runScenario, stringifyScenarios } from 'fieldwright/testing';
import { expect, it } from 'vitest';
import { focused, press } from '../../typist.js';
import { openPanel } from '../inspector/panel.js';

const locale = 'en-US';
const today = () => '2026-03-09';
const choose = (entered) => (entered[0] === '0' ? '#-##' : '##-#');
const supplies = { options: { today, mask: choose } };
const TODAY = { today: { $supplied: 'today' } };

function exportOf(format, keys) {
  const inspector = createInspector();
  press(focused({ format, inspect: inspector.inspect }), `${keys}⏎`);
  return inspector.export();
}

it.each([
  [['calculator', ['number', { locale }]], calculator(number({ locale })), '3*(4-1)', 9],
  [['mask', { $supplied: 'mask' }, { eager: true }], mask(choose, { eager: true }), '012', '012'],
  [
    ['dateRange', ['date', { locale }]],
    dateRange(date({ locale })),
    '3/9/27-3/12/27',
    '2027-03-09/2027-03-12',
  ],
  [
    ['relativeDates', ['date', { locale }], TODAY],
    relativeDates(date({ locale }), { today }),
    'tomorrow',
    '2026-03-10',
  ],
  [
    ['affix', ['relativeDates', ['date', { locale }], TODAY], { suffix: '!' }],
    affix(relativeDates(date({ locale }), { today }), { suffix: '!' }),
    '+3',
    '2026-03-12',
  ],
  [
    ['zonedDateTime', { locale, timeZone: 'America/New_York' }],
    zonedDateTime({ locale, timeZone: 'America/New_York' }),
    '7/1/2026 12:00 PM',
    '2026-07-01T12:00:00-04:00',
  ],
])('exports and replays %j', async (recipe, format, keys, value) => {
  const file = exportOf(format, keys);
  const [scenario] = parseScenarios(file);
  expect([scenario.field.format, scenario.steps.at(-1)[2].value]).toEqual([recipe, value]);
  expect(stringifyScenarios([scenario])).toBe(file);
  await runScenario(scenario, headlessDriver(supplies));
});

it('asks for a today function that a file names, and the inspector says that it went without', async () => {
  const file = exportOf(relativeDates(date({ locale }), { today }), 'today');
  await expect(runScenario(parseScenarios(file)[0])).rejects.toThrow(
    '"today" could not be stored. Supply it',
  );
  const panel = openPanel();
  await panel.load(file);
  await panel.drawn();
  expect(panel.texts('.why')).toEqual(['Replayed without "today", which the file could not hold.']);
});
