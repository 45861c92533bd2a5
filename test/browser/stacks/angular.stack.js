import { singleFile } from './single-file.js';

// The JIT compiler, with zone.js. `npm run test:package` builds the same page ahead of time.
export default {
  build: {
    plugins: [singleFile('ts', (source) => source)],
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
  },
  script: `
    import 'zone.js';
    import '@angular/compiler';
    import { NgZone } from '@angular/core';
    import { createApplication } from '@angular/platform-browser';
    import { Payment } from 'docs/frameworks/angular.md#0.ts';

    window.mountForm = async (container, onSave) => {
      const app = await createApplication();
      app.injector.get(NgZone).run(() => app.bootstrap(Payment, container).instance.save.subscribe(onSave));
      return () => app.destroy();
    };`,
};
