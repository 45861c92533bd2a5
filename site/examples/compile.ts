import { compile, type CompileOptions } from 'svelte/compiler';
import * as vue from 'vue/compiler-sfc';

// What esbuild needs for the manual's single-file components and Angular classes.

export const compileVue = (source: string, { compileScript, parse } = vue) =>
  compileScript(parse(source).descriptor, { id: 'sample', inlineTemplate: true }).content;

export function compileSvelte(source: string, options: CompileOptions = {}) {
  const { js, warnings } = compile(source, options);
  if (warnings.length) throw new Error(warnings.join('\n'));
  return js.code;
}

export const VUE_FLAGS = {
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
};

export const DECORATORS = { compilerOptions: { experimentalDecorators: true } };
