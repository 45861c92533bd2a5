import * as compiler from 'vue-oldest/compiler-sfc';
import { compileVue } from '../../../site/examples/compile.js';
import { singleFile } from './single-file.js';
import { onVersions, VUE_3_3 } from './versions.js';
import stack from './vue.stack.js';

const plugins = [singleFile('vue', (source) => compileVue(source, compiler))];

export default onVersions({ ...stack, build: { ...stack.build, plugins } }, VUE_3_3);
