import { reactStack } from './harness.js';

export default {
  ...reactStack('docs/frameworks/react.md#1'),
  labels: ['Amount', 'Due date', 'Phone'],
  saves: ({ amount, due, phone = '2025550143' }) => ({ amount, due, phone }),
};
