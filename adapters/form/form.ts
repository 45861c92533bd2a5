import { changesOf } from '../field/stream.js';
import { FORM_OPTIONS } from './options.js';
import { FormRunner } from './runner.js';
import type { Fields, Form, FormOptions } from './types.js';

/** Groups fields, with rules across them and one submit. */
export function createForm<F extends Fields>(options: FormOptions<F>): Form<F> {
  // The names of the fields matter to the caller's types alone.
  const runner = new FormRunner(options as FormOptions<Fields>);
  const form: Form<Fields> = {
    fields: options.fields,
    snapshot$: changesOf(runner, () => runner.snapshot),
    values$: changesOf(runner, () => runner.snapshot.values),
    valid$: changesOf(runner, () => runner.snapshot.valid),
    dirty$: changesOf(runner, () => runner.snapshot.dirty),
    getSnapshot: () => runner.snapshot,
    submit: () => runner.submit(),
    reset: (values = {}) => runner.reset(values),
    dispose: () => runner.dispose(),
  };
  FORM_OPTIONS.set(form, options as FormOptions<Fields>);
  return form as Form<F>;
}
