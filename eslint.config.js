import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';
import { noCircles, pointDown } from './scripts/layers.js';

const forbid = (regex, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
});
const domGlobals = ['window', 'document', 'navigator', 'HTMLElement', 'Element', 'Node', 'Event'];

export default ts.config(
  { ignores: ['dist', '.cache'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },

  {
    files: ['{src,machines,adapters}/**/*.{ts,tsx}'],
    plugins: { layers: { rules: { 'point-down': pointDown, 'no-circles': noCircles } } },
    rules: { 'layers/point-down': 'error', 'layers/no-circles': 'error' },
  },
  { files: ['src/**', 'machines/**'], rules: { 'no-restricted-globals': ['error', ...domGlobals] } },
  { files: ['src/**/*.ts'], rules: forbid('^(xstate|rxjs|fieldwright)', 'src/ is pure logic.') },
  {
    files: ['machines/**/*.ts'],
    rules: forbid('^(rxjs|fieldwright)', 'machines/ may import src/ and xstate only.'),
  },
  {
    files: ['docs/**/*.{ts,js}'],
    rules: forbid('(^|/)(src|machines|adapters)/', 'The playground uses the public entries only.'),
  },
  {
    // The manual shows a result as a bare expression, and has a test for Jest.
    files: ['test/releases/*/manual/**'],
    languageOptions: { globals: globals.jest },
    rules: {
      '@typescript-eslint/no-unused-expressions': 'off',
      '@typescript-eslint/no-require-imports': 'off',
    },
  },
);
