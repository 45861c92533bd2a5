import { angularStack } from './angular-build.js';

export default {
  ...angularStack('docs/frameworks/angular-material.md'),
  labels: ['Amount', 'Due date'],
  saves: ({ amount, due }) => ({ amount, due }),
};
