import { compileVue, VUE_FLAGS } from '../../../site/examples/compile.js';
import { singleFile } from './single-file.js';

const build = { plugins: [singleFile('vue', compileVue)], define: VUE_FLAGS };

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
