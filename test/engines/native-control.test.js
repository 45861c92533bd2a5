import { describe } from 'vitest';
import { applicationCases } from './application-cases.js';
import { childInputCases } from './child-input-cases.js';
import { earlyTextCases } from './early-text-cases.js';
import { clipboardCases } from './clipboard-cases.js';
import { elementCases } from './element-cases.js';
import { ENGINES } from './engines.js';
import { inputCases } from './input-cases.js';
import { keepTypedCases } from './keep-typed-cases.js';
import { mendingCases } from './mending-cases.js';
import { usePage } from './page.js';
import { partCases } from './part-cases.js';
import { stopCases } from './stop-cases.js';

// `npm test` runs the same cases in Chromium.
describe.each(['Firefox', 'WebKit'])('%s', (name) => {
  const page = usePage(ENGINES[name]);
  describe('an input', () => inputCases(page));
  describe('the element', () => elementCases(page));
  describe('mending', () => mendingCases(page));
  describe('keepTyped', () => keepTypedCases(page));
  describe('in an application', () => applicationCases(page));
  describe('stops', () => stopCases(page));
  describe('the element around an input', () => childInputCases(page));
  describe('with no field attached', () => earlyTextCases(page));
  describe('selecting parts', () => partCases(page));
  describe('the clipboard and held keys', () => clipboardCases(page));
});
