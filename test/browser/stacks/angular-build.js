import { DECORATORS } from '../../../site/examples/compile.js';
import { singleFile } from './single-file.js';

/** The stack of a page whose sample exports an Angular component `Payment`, under the JIT compiler and with zone.js. */
export const angularStack = (page, block = 0) => ({
  build: {
    plugins: [singleFile('ts', (source) => source)],
    tsconfigRaw: DECORATORS,
  },
  script: `
    import 'zone.js';
    import '@angular/compiler';
    import { NgZone } from '@angular/core';
    import { createApplication } from '@angular/platform-browser';
    import { Payment } from '${page}#${block}.ts';

    window.mountForm = async (container, onSave) => {
      const app = await createApplication();
      app.injector.get(NgZone).run(() => app.bootstrap(Payment, container).instance.save.subscribe(onSave));
      return () => app.destroy();
    };`,
});
