import { h } from './markup.js';

const EFFECTS = {
  COMMIT: 'Commits a valid draft and keeps an invalid one.',
  COMMIT_OR_REVERT: 'Commits a valid draft and discards an invalid one.',
  PERSIST: 'Keeps any draft. Only Enter commits.',
  REVERT: 'Discards any draft. Only Enter commits.',
};

const followers = [];

/** Puts a field under the page's policy switch. */
export const followPolicy = (field) => followers.push(field);

export function mountPolicySwitch(fieldset, effect) {
  const choose = (policy) => {
    effect.textContent = EFFECTS[policy];
    for (const field of followers) field.configure({ policy });
  };
  for (const policy of Object.keys(EFFECTS)) {
    const checked = policy === 'COMMIT_OR_REVERT' ? '' : undefined;
    const radio = h('input', {
      type: 'radio',
      name: 'policy',
      value: policy,
      checked,
      change: () => choose(policy),
    });
    fieldset.append(h('label', {}, radio, h('span', {}, policy)));
  }
  effect.textContent = EFFECTS.COMMIT_OR_REVERT;
}
