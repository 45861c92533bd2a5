import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

const forbid = (regex, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
});
const domGlobals = ['window', 'document', 'navigator', 'HTMLElement', 'Element', 'Node', 'Event'];

export default ts.config(
  { ignores: ['dist', '.cache'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },

  // Imports point one way: adapters → machines → src.
  { files: ['src/**', 'machines/**'], rules: { 'no-restricted-globals': ['error', ...domGlobals] } },
  {
    files: ['src/**/*.ts'],
    rules: forbid('^(xstate|rxjs|fieldwright)|(^|/)(machines|adapters)/', 'src/ is pure logic.'),
  },
  {
    files: ['machines/**/*.ts'],
    rules: forbid('^(rxjs|fieldwright)|(^|/)adapters/', 'machines/ may import src/ and xstate only.'),
  },
  {
    files: ['docs/**/*.{ts,js}'],
    rules: forbid('(^|/)(src|machines|adapters)/', 'The playground uses the public entries only.'),
  },
);
