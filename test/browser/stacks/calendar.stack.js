import { reactStack } from './harness.js';

export default {
  ...reactStack('docs/frameworks/calendar.md'),
  labels: ['Amount', 'Due date'],
  saves: ({ amount, due }) => ({ amount, due }),
};
