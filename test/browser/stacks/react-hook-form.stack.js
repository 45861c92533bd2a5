import { reactStack } from './harness.js';

export default reactStack('docs/frameworks/react-hook-form.md');
