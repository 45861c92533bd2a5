import { reactStack } from './harness.js';

export default {
  ...reactStack('docs/frameworks/ant-design.md'),
  // Its form has no submit button, so Enter does not submit.
  ways: ['click', 'requestSubmit', 'a timer', 'a click after the input has gone'],
  // The modal zooms in, and its buttons move until it has.
  show: ({ page }) => page.locator('.ant-modal:not([class*=ant-zoom])').waitFor(),
};
