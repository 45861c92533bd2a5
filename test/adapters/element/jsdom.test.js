// @vitest-environment jsdom
import { inTestDom } from './test-dom.js';

inTestDom();
