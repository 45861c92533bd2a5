import { angularStack } from './angular-build.js';

// `npm run test:package` builds the same page ahead of time.
export default angularStack('docs/frameworks/angular.md');
