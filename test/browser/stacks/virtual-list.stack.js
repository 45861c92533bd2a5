import { reactStack } from './harness.js';

const scrolls = ({ page }, top) => page.getByRole('group').evaluate((list, to) => list.scrollTo(0, to), top);

export default {
  ...reactStack('docs/frameworks/virtual-list.md'),
  hidesKeys: true,
  labels: ['Amount'],
  nameOf: () => 'Amount, row 1',
  saves: ({ amount }) => ({ ...Array(1000).fill(100).with(0, amount) }),
  hide: (person) => scrolls(person, 5000),
  show: (person) => scrolls(person, 0),
};
