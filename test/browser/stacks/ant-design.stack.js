import { reactStack } from './harness.js';

export default {
  ...reactStack('docs/frameworks/ant-design.md'),
  // Its form has no submit button, so Enter does not submit.
  ways: ['click', 'requestSubmit', 'a timer', 'a click after the input has gone'],
};
