import { compileSvelte } from '../../../site/examples/compile.js';
import { singleFile } from './single-file.js';

const build = {
  plugins: [singleFile('svelte', (source) => compileSvelte(source, { dev: true }))],
  conditions: ['development', 'module'],
};

export default {
  build,
  script: `
    import { mount, unmount } from 'svelte';
    import Payment from 'docs/frameworks/svelte.md#1.svelte';

    window.mountForm = (target, onSave) => {
      const form = mount(Payment, { target, props: { onSave } });
      return () => unmount(form);
    };`,
};
