import { expect, it } from 'vitest';
import { noticeMachine } from '../../machines/notice.ts';
import { submitMachine } from '../../machines/submit.ts';
import { NOTICE_PATHS, SUBMIT_PATHS, titlesOf } from './chart-paths.js';

it.each([
  ['notice', noticeMachine, NOTICE_PATHS],
  ['submit', submitMachine, SUBMIT_PATHS],
])('the generated paths take every transition of the %s chart', (_, machine, paths) =>
  expect(paths.map(({ title }) => title).sort()).toEqual(titlesOf(machine).sort()),
);

it('no path lets a serious notice pass before it has stopped a submit', () => {
  const passing = NOTICE_PATHS.filter(
    ({ input, events }) => input.isSerious && events.some(({ type }) => type === 'pass'),
  );
  const before = passing.map(
    ({ events }) => events[events.findIndex(({ type }) => type === 'pass') - 1].type,
  );
  expect(new Set(before)).toEqual(new Set(['stop']));
});
