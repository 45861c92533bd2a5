import type { OutputRef, Type } from '@angular/core';
import { componentIn, type Page } from '../host.js';

// The just-in-time compiler has to run before any other part of Angular is loaded.
await import('zone.js');
await import('@angular/compiler');
const { NgZone } = await import('@angular/core');
const { createApplication } = await import('@angular/platform-browser');

export async function mount(
  exports: Record<string, Type<{ save: OutputRef<unknown> }>>,
  { root, onSave }: Page,
) {
  const Form = componentIn(exports);
  const app = await createApplication();
  const host = root.appendChild(document.createElement('div'));
  app.injector.get(NgZone).run(() => app.bootstrap(Form, host).instance.save.subscribe(onSave));
}
