import { number } from 'fieldwright';
import { generateScenarios } from 'fieldwright/testing';

export const POLICIES = ['COMMIT', 'COMMIT_OR_REVERT', 'PERSIST', 'REVERT'];
export const SAMPLES = { valid: ['1234', '7'], invalid: ['9999'] };
export const OPTIONAL = ['reset', 'hold', 'insist', 'heed', 'follow'];

/** The options that, with the policy, decide which of the chart's transitions a field can take. */
export const VARIANTS = {
  plain: {},
  saving: { onCommit() {} },
  replacing: { onCommit() {}, onConflict: 'replace' },
  eager: { commitOnValidEdit: true },
};

/** The field that the suite's generated paths are about. */
export const subject = (policy, variant) => ({
  format: number({ locale: 'en-US' }),
  value: 5,
  max: 5000,
  policy,
  ...VARIANTS[variant],
});

const generated = new Map();

/** The scenarios and their coverage, with every action. They are made once for each test file. */
export function generatedFor(policy, variant) {
  const key = `${policy} ${variant}`;
  const samples = { ...SAMPLES, include: OPTIONAL };
  if (!generated.has(key)) generated.set(key, generateScenarios(subject(policy, variant), samples));
  return generated.get(key);
}

export const pathsFor = (policy, variant) => generatedFor(policy, variant).scenarios;

/** Each policy with each variant. */
export const SUBJECTS = POLICIES.flatMap((policy) =>
  Object.keys(VARIANTS).map((variant) => [policy, variant]),
);
