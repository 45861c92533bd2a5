import { reactStack } from './harness.js';

export default reactStack('docs/frameworks/mantine.md');
