import { describe, expect, it } from 'vitest';
import { usePerson } from './person.js';

// Under the JIT compiler, in development mode, which reports a value that changes after it was checked.
const person = usePerson(`
  import '@angular/compiler';
  import { ChangeDetectionStrategy, Component, CUSTOM_ELEMENTS_SCHEMA, ErrorHandler, PLATFORM_ID, provideExperimentalZonelessChangeDetection, signal } from '@angular/core';
  import { FormControl, FormGroup, FormsModule, ReactiveFormsModule } from '@angular/forms';
  import { bootstrapApplication } from '@angular/platform-browser';
  import { number } from 'fieldwright';
  import { FieldDirective } from 'fieldwright/angular';
  import 'fieldwright/element';

  window.render = async (template, { first = 100, updateOn, platform = 'browser', ...options }) => {
    class Page {
      saved = [];
      reported = [];
      live = [];
      shown = signal(true);
      model = signal(first);
      options = signal({ format: number({ locale: 'en-US' }), max: 5000, onLiveValueChange: (value) => this.live.push(value), onError: (error) => this.reported.push(error.message), ...options });
      amount = new FormControl(first, { updateOn });
      form = new FormGroup({ amount: this.amount });
    }
    const imports = [FieldDirective, template.includes('ngModel') ? FormsModule : ReactiveFormsModule];
    Component({ selector: 'main', template, imports, schemas: [CUSTOM_ELEMENTS_SCHEMA], changeDetection: ChangeDetectionStrategy.OnPush })(Page);
    const providers = [{ provide: PLATFORM_ID, useValue: platform }, provideExperimentalZonelessChangeDetection(), { provide: ErrorHandler, useValue: { handleError: reportError } }];
    const app = await bootstrapApplication(Page, { providers });
    window.page = app.components[0].instance;
    window.settled = () => app.whenStable();
    await app.whenStable();
  };
`);

const REACTIVE = `
  <form [formGroup]="form" (ngSubmit)="saved.push(form.value.amount)">
    <b>{{ form.status }}</b>
    @if (shown()) {
      <input id="field" name="amount" formControlName="amount" #a="fieldwright" [fieldwright]="options()">
      <p>{{ a.snapshot().message }}</p>
    }
    <button id="save">Save</button><button id="reset" type="reset">Reset</button>
  </form>`;

const TEMPLATE_DRIVEN = `
  <form #f="ngForm" (ngSubmit)="saved.push(model())">
    <input id="field" name="amount" [(ngModel)]="model" [disabled]="!shown()" [fieldwright]="options()">
    <b>{{ f.status }}</b><button id="save">Save</button>
  </form>`;

async function opens(options = {}, template = REACTIVE) {
  await person.opens(null, '<main></main><button id="other">Other</button>');
  await person.run((given) => window.render(...given), [template, options]);
}

async function enters(keys) {
  await person.focuses();
  await person.presses('ControlOrMeta+a');
  await person.types(keys);
}

/** Runs a function of the component in the page, and waits for Angular to render. */
const app = (script) =>
  person.run(`(async () => { const result = (${script})(page); await settled(); return result; })()`);
const control = () =>
  app(({ amount: { value, errors, dirty, touched } }) => ({ value, errors, dirty, touched }));
const saved = () => app((page) => page.saved);
const status = () => app(() => {}).then(() => person.page.textContent('b'));
const requestSubmit = () => person.run(() => document.forms[0].requestSubmit());
const TOO_MUCH = { fieldwright: { code: expect.any(String), message: 'Enter 5,000 or less.' } };

describe('a reactive form', () => {
  it('learns of an invalid draft, which stays for mending', async () => {
    await opens();
    expect(await control()).toEqual({ value: 100, errors: null, dirty: false, touched: false });
    await enters('9000');
    expect(await control()).toEqual({ value: 100, errors: TOO_MUCH, dirty: true, touched: false });
    expect([await status(), await person.page.textContent('p')]).toEqual(['INVALID', 'Enter 5,000 or less.']);
    await person.leaves();
    expect([await person.text(), (await control()).touched]).toEqual(['9,000', true]);
    await enters('1234');
    await person.leaves();
    expect(await control()).toEqual({ value: 1234, errors: null, dirty: true, touched: true });
    expect(await status()).toBe('VALID');
  });

  it('tells of each live value, and leaves the control alone', async () => {
    await opens();
    await enters('25');
    await person.presses('Escape');
    expect([await app((page) => page.live.slice(-3)), (await control()).value]).toEqual([[2, 25, 100], 100]);
  });

  it('is touched by a submit that is stopped', async () => {
    await opens();
    await enters('9000\n');
    expect([await saved(), (await control()).touched]).toEqual([[], true]);
  });

  it.each([
    ['a discard', { policy: 'COMMIT_OR_REVERT' }, '9000', 100],
    ['a dropped key', {}, '1/2', 12],
    ['a clamp', { outOfRange: 'clamp' }, '9000', 5000],
    ['an unlikely value', { usual: { max: 500 } }, '1250', 1250],
  ])('has one submit stopped by %s', async (_, options, keys, value) => {
    await opens(options);
    await enters(keys);
    await person.leaves();
    await requestSubmit();
    // That was no submit of the person's, so the stop is still to come.
    await person.focuses();
    await person.presses('Enter');
    expect([await saved(), await status()]).toEqual([[], 'VALID']);
    await person.presses('Enter');
    expect(await saved()).toEqual([value]);
  });

  it('replaces a draft with a new value, but not with the old one written back', async () => {
    await opens();
    await enters('9000');
    await person.leaves();
    await app(({ form }) => form.patchValue(form.value));
    expect([await person.text(), await status()]).toEqual(['9,000', 'INVALID']);
    await app(({ amount }) => amount.setValue(2500));
    expect([await person.text(), await status()]).toEqual(['2,500', 'VALID']);
  });

  it('stays pristine and quiet when the application sets a value', async () => {
    await opens({ first: 9000 });
    expect(await status()).toBe('INVALID');
    await app(({ amount, saved }) => {
      amount.valueChanges.subscribe((value) => saved.push(value));
      amount.setValue(7, { emitEvent: false });
    });
    expect([await control(), await saved()]).toEqual([
      { value: 7, errors: null, dirty: false, touched: false },
      [],
    ]);
  });

  it.each([
    ['reset() to the same value', () => app(({ form }) => form.reset({ amount: 100 })), 100, '100'],
    ['a reset button', () => person.clicks('#reset'), null, ''],
  ])('drops a draft at %s', async (_, reset, value, text) => {
    await opens();
    await enters('9000');
    await reset();
    await expect.poll(control).toEqual({ value, errors: null, dirty: false, touched: false });
    expect([await person.text(), await person.page.textContent('p')]).toEqual([text, '']);
  });

  it('disables the input, which then stops no submit', async () => {
    await opens();
    await enters('9000');
    await person.leaves();
    await app(({ amount }) => amount.disable());
    await requestSubmit();
    expect([await person.page.isDisabled('#field'), (await saved()).length]).toEqual([true, 1]);
    await app(({ amount }) => amount.enable());
    expect([await person.page.isDisabled('#field'), await status()]).toEqual([false, 'INVALID']);
  });

  it.each(['blur', 'submit'])(
    "holds a value back with updateOn: '%s', but not past a submit",
    async (updateOn) => {
      await opens({ updateOn, commitOnValidEdit: true });
      await enters('12');
      expect((await control()).value).toBe(100);
      await person.presses('Enter');
      await enters('34');
      await person.leaves();
      expect([await saved(), (await control()).value]).toEqual([[12], updateOn === 'blur' ? 34 : 12]);
    },
  );

  it('is invalid during a save, and submits the saved value after it', async () => {
    await opens({ updateOn: 'blur' });
    await app(({ options }) =>
      options.update((before) => ({
        ...before,
        onCommit: () => new Promise((done) => (window.finish = done)),
      })),
    );
    await enters('12');
    await person.clicks('#save');
    expect([(await control()).errors, await saved()]).toEqual([{ fieldwrightSaving: true }, []]);
    await person.run(() => window.finish());
    await expect.poll(saved).toEqual([12]);
  });

  it('judges a draft again under new options', async () => {
    await opens({}, REACTIVE.replace('<b>{{ form.status }}</b>', ''));
    await enters('9000');
    await app(({ options }) => options.update((before) => ({ ...before, max: undefined, locale: 'de-DE' })));
    expect([await person.sees(), (await control()).errors]).toEqual(['9.000|', null]);
  });

  it('gets a valid draft whose input is destroyed', async () => {
    await opens();
    await enters('12');
    await app(({ shown }) => shown.set(false));
    expect((await control()).value).toBe(12);
  });

  it("takes '' as empty, and reports a value of the wrong kind once", async () => {
    await opens({ first: '' });
    expect([await person.text(), await status()]).toEqual(['', 'VALID']);
    await app(({ amount }) => [1, 2].forEach(() => amount.setValue(new Date())));
    await requestSubmit();
    expect([await status(), await saved(), await app((page) => page.reported.length)]).toEqual([
      'INVALID',
      [],
      1,
    ]);
    await enters('5\n');
    expect(await saved()).toEqual([5]);
  });
});

it('writes its text and attaches nothing on the server platform', async () => {
  await opens({ first: 1234, platform: 'server' });
  expect([await person.text(), await person.attribute('data-state')]).toEqual(['1,234', null]);
  const sent = await person.run(() => [...new FormData(document.forms[0]).keys()]);
  expect(sent).toEqual(['amount', 'fieldwright-typed?name=amount&value=1234&text=1%2C234']);
});

describe('ngModel', () => {
  it('binds both ways, and stops a bad entry', async () => {
    await opens({}, TEMPLATE_DRIVEN);
    await expect.poll(() => person.text()).toBe('100');
    await enters('9000\n');
    expect([await saved(), await status()]).toEqual([[], 'INVALID']);
    await enters('1234');
    await requestSubmit();
    expect([await saved(), await status()]).toEqual([[1234], 'VALID']);
    await app(({ model, shown }) => (model.set(2000.5), shown.set(false)));
    await expect.poll(() => person.text()).toBe('2,000.5');
    expect(await person.page.isDisabled('#field')).toBe(true);
  });
});

it('keeps a control in step with the custom element, by ngDefaultControl', async () => {
  await opens(
    {},
    '<fieldwright-input id="field" format="number" locale="en-US" ngDefaultControl [formControl]="amount" />',
  );
  await enters('1234');
  expect([await person.sees('#field input'), (await control()).value]).toEqual(['1,234|', 100]);
  await person.leaves();
  expect(await control()).toMatchObject({ value: 1234, touched: true });
  await app(({ amount }) => amount.reset());
  expect(await person.text('#field input')).toBe('');
});
