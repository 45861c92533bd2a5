import { compileScript, parse } from 'vue/compiler-sfc';
import { singleFile } from './single-file.js';

const compile = (source) =>
  compileScript(parse(source).descriptor, { id: 'sample', inlineTemplate: true }).content;

const build = {
  plugins: [singleFile('vue', compile)],
  define: {
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  },
};

/** The stack of a page's Vue form. `more` may define `prepare(app)`. Vue's warnings count as errors. */
export const vueStack = (sample, more = 'const prepare = () => {};') => ({
  build,
  script: `
    import { createApp } from 'vue';
    import Payment from '${sample}';
    ${more}

    window.mountForm = (container, onSave) => {
      const app = createApp(Payment, { onSave });
      app.config.warnHandler = (warning) => console.error(warning);
      prepare(app);
      app.mount(container);
      return () => app.unmount();
    };`,
});
