import js from '@eslint/js';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import ts from 'typescript-eslint';
import { noCircles, pointDown } from './scripts/layers.js';

const forbid = (regex, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
});
const domGlobals = ['window', 'document', 'navigator', 'HTMLElement', 'Element', 'Node', 'Event'];

export default ts.config(
  { ignores: ['**/dist', '.cache', 'site/.vitepress/.temp'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser } } },

  {
    files: ['{src,machines,adapters}/**/*.{ts,tsx}'],
    plugins: { layers: { rules: { 'point-down': pointDown, 'no-circles': noCircles } } },
    rules: { 'layers/point-down': 'error', 'layers/no-circles': 'error' },
  },
  {
    // The rest run the chart or show it, or read the context of a chart or a rehearsal of their own.
    files: ['adapters/**/*.ts'],
    ignores: [
      'adapters/{field,persistence,xstate,inspector,scenarios,testing}/**',
      'adapters/form/*-check.ts',
      'adapters/dom/suggestions/view.ts',
    ],
    rules: {
      'no-restricted-properties': ['error', { property: 'context', message: "Read the runner's `view`." }],
    },
  },
  { files: ['src/**', 'machines/**'], rules: { 'no-restricted-globals': ['error', ...domGlobals] } },
  { files: ['src/**/*.ts'], rules: forbid('^(xstate|rxjs|fieldwright)', 'src/ is pure logic.') },
  {
    files: ['machines/**/*.ts'],
    rules: forbid('^(rxjs|fieldwright)', 'machines/ may import src/ and xstate only.'),
  },
  {
    files: ['site/**/*.{ts,vue}'],
    rules: forbid('(^|/)(src|machines|adapters)/', 'The site uses the public entries only.'),
  },
  {
    // The type checker passes over a component whose script is not TypeScript.
    files: ['site/**/*.vue'],
    rules: { 'vue/block-lang': ['error', { script: { lang: 'ts' } }] },
  },
  { files: ['test/releases/**'], rules: { 'vue/multi-word-component-names': 'off' } },
  {
    // The manual shows a result as a bare expression, and has a test for Jest.
    files: ['test/releases/frozen/manual/**'],
    languageOptions: { globals: globals.jest },
    rules: {
      '@typescript-eslint/no-unused-expressions': 'off',
      '@typescript-eslint/no-require-imports': 'off',
    },
  },
);
