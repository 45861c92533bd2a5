import { reactStack } from './harness.js';

export default {
  ...reactStack('docs/frameworks/ag-grid.md'),
  hidesKeys: true,
  labels: ['Amount'],
  nameOf: () => 'Amount for Rent',
  saves: ({ amount }) => ({ 0: { item: 'Rent', amount }, 1: { item: 'Water', amount: 40 } }),
  ways: ['click', 'a click after the input has gone'],
  hide: (person) => person.presses('Enter'),
  show: ({ page }) => page.locator('[row-index="0"] [col-id=amount]').dblclick(),
};
