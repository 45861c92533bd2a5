import * as sound from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { withFault } from '../planted.js';
import { isQuick } from '../fuzzing.js';

// Generated paths cannot find a fault in the chart, since they are made from it. This table is the manual's.
const TABLE = {
  COMMIT: { valid: 'commits', invalid: 'keeps', rejected: 'keeps' },
  COMMIT_OR_REVERT: { valid: 'commits', invalid: 'discards', rejected: 'discards' },
  PERSIST: { valid: 'keeps', invalid: 'keeps' },
  REVERT: { valid: 'discards', invalid: 'discards' },
};
const TEXTS = { valid: '042', invalid: '0420' };

/** What a field that held 5 shows once a draft has met each fate. */
const fates = (kind) => ({
  commits: { state: 'idle', value: 42, text: '42', edited: false, discarded: null },
  keeps: {
    state: kind === 'valid' ? 'editing' : 'invalid',
    value: 5,
    text: TEXTS[kind] ?? TEXTS.valid,
    edited: true,
  },
  discards: {
    state: 'reverted',
    value: 5,
    text: '5',
    edited: false,
    discarded: { text: TEXTS[kind] ?? TEXTS.valid },
  },
});

function open({ createField, number }, policy, options) {
  const field = createField({
    format: number({ locale: 'en-US', live: false }),
    value: 5,
    max: 100,
    policy,
    ...options,
  });
  field.focus();
  return field;
}

function draft(field, text) {
  field.select(0, field.getSnapshot().text.length);
  field.insert(text, 'paste');
  return field;
}

const settled = () => new Promise((resolve) => setTimeout(resolve));

/** Each rule as a title and a check of a build of the package. */
const RULES = Object.entries(TABLE).flatMap(([policy, row]) => [
  ...['valid', 'invalid'].flatMap((kind) => {
    const ends = (title, act, fate) => [
      `${policy}: ${title} ${fate} a draft that is ${kind}`,
      (build) => {
        const field = draft(open(build, policy), TEXTS[kind]);
        act(field);
        expect(field.getSnapshot()).toMatchObject(fates(kind)[fate]);
      },
    ];
    return [
      ends('leaving', (field) => field.blur(), row[kind]),
      ends('Enter', (field) => field.commit(), kind === 'valid' ? 'commits' : 'keeps'),
      ends('Escape', (field) => field.revert(), 'discards'),
      [
        `${policy}: leaving during a save ${row[kind]} a newer draft that is ${kind}`,
        async (build) => {
          const field = draft(open(build, policy, { onCommit: async () => {} }), '05');
          field.commit();
          draft(field, TEXTS[kind]).blur();
          await settled();
          expect(field.getSnapshot()).toMatchObject({ ...fates(kind)[row[kind]], focused: false });
        },
      ],
    ];
  }),
  [
    `${policy}: a save that is rejected after leaving ${row.rejected ?? 'keeps'} the draft`,
    async (build) => {
      const field = draft(
        open(build, policy, { onCommit: () => Promise.reject(new Error('No.')) }),
        TEXTS.valid,
      );
      field.commit();
      field.blur();
      await settled();
      expect(field.getSnapshot()).toMatchObject(fates('rejected')[row.rejected ?? 'keeps']);
    },
  ],
  [
    `${policy}: leaving with no draft changes nothing`,
    (build) => {
      const field = open(build, policy);
      field.blur();
      expect(field.getSnapshot()).toMatchObject({ state: 'idle', value: 5, focused: false, discarded: null });
    },
  ],
]);

it.each(RULES)('%s', (_, check) => check(sound));

// Each of these bundles the package.
describe.skipIf(isQuick)('the table', () => {
  const broken = async (right, wrong) => {
    const build = await withFault('machines/field.ts', right, wrong);
    const results = await Promise.allSettled(RULES.map(async ([, check]) => check(build)));
    return results.filter(({ status }) => status === 'rejected').map(({ reason }) => reason.name);
  };

  it('passes a copy of the chart with no fault', async () => expect(await broken('', '')).toEqual([]));

  it.each([
    [
      'PERSIST committing',
      `under('COMMIT', 'COMMIT_OR_REVERT')`,
      `under('COMMIT', 'COMMIT_OR_REVERT', 'PERSIST')`,
    ],
    ['COMMIT not committing', `under('COMMIT', 'COMMIT_OR_REVERT')`, `under('COMMIT_OR_REVERT')`],
    ['PERSIST discarding', `under('REVERT')`, `under('REVERT', 'PERSIST')`],
    [
      'COMMIT discarding',
      `under('COMMIT_OR_REVERT', 'REVERT')`,
      `under('COMMIT_OR_REVERT', 'REVERT', 'COMMIT')`,
    ],
    ['REVERT keeping an invalid draft', `under('COMMIT_OR_REVERT', 'REVERT')`, `under('COMMIT_OR_REVERT')`],
    ['a revert that discards nothing', `['blur', 'discard']`, `['blur']`],
    ['Escape ending in idle', `revert: { target: 'reverted'`, `revert: { target: 'idle'`],
    ['Enter committing an invalid draft', `guard: 'hasSaveFailed', `, ''],
    ['a draft lost by leaving during a save', `guard: 'leavingCommitsNewDraft'`, 'guard: () => false'],
    ['a draft kept by leaving during a save', `guard: 'leavingDiscardsNewDraft'`, 'guard: () => false'],
    ['every failed save reverting', `guard: 'hasCallFailedAfterLeaving'`, `guard: 'hasCallFailed'`],
  ])('catches %s', async (_, right, wrong) => expect(await broken(right, wrong)).toContain('AssertionError'));
});
