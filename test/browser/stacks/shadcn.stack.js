import { reactStack } from './harness.js';

export default {
  ...reactStack('docs/frameworks/shadcn.md'),
  hide: ({ page }) => page.getByRole('tab', { name: 'Terms' }).click(),
  show: ({ page }) => page.getByRole('tab', { name: 'Payment' }).click(),
};
