import { angularStack } from './angular-build.js';
import { ANGULAR_22 } from './versions.js';

const stack = angularStack('docs/frameworks/angular.md', 1);

export default {
  ...stack,
  build: { ...stack.build, alias: ANGULAR_22 },
  labels: ['Amount', 'Due date'],
  saves: ({ amount, due }) => ({ amount, due }),
};
