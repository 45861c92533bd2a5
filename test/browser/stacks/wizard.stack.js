import { reactStack } from './harness.js';

const presses = async ({ page }, name) => {
  const button = page.getByRole('button', { name });
  if (await button.count()) await button.click();
};

export default {
  ...reactStack('docs/frameworks/wizard.md'),
  labels: ['Amount', 'Due date'],
  ways: ['click', 'a click after the input has gone'],
  hide: (person) => presses(person, 'Back'),
  async show(person) {
    await person.page.getByRole('button', { name: 'Save' }).waitFor();
    await presses(person, 'Next');
  },
};
