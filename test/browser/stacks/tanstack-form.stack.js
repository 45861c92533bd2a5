import { reactStack } from './harness.js';

export default reactStack('docs/frameworks/tanstack-form.md');
