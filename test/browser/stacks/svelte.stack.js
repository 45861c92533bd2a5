import { compile } from 'svelte/compiler';
import { singleFile } from './single-file.js';

function compileCleanly(source) {
  const { js, warnings } = compile(source, { dev: true });
  if (warnings.length) throw new Error(warnings.join('\n'));
  return js.code;
}

const build = {
  plugins: [singleFile('svelte', compileCleanly)],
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
