import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { root } from '../../scripts/entries.js';
import { reactHookFormCases } from './react-hook-form-cases.js';

const read = (folder) => JSON.parse(readFileSync(`${root}${folder}package.json`, 'utf8'));

it('is the oldest version that the package allows', () =>
  expect(`>=${read('node_modules/react-hook-form-oldest/').version}`).toBe(
    `${read('').peerDependencies['react-hook-form']}.0`,
  ));

reactHookFormCases('react-hook-form-oldest');
