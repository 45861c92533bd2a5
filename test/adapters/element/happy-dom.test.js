// @vitest-environment happy-dom
import { inTestDom } from './test-dom.js';

inTestDom();
