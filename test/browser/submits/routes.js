// One form on every route. Each has the inputs A, B and C in sections of their own, which hold 100 and take at most
// 5,000, and a button Save. A route gives `submit()`, which is what its Save does, and `shows(name, isShown, value)`,
// which mounts or unmounts an input.

export const SCRIPT = `
  import '@angular/compiler';
  import { Component, provideExperimentalZonelessChangeDetection, signal } from '@angular/core';
  import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
  import { createApplication } from '@angular/platform-browser';
  import { createField, createForm, number } from 'fieldwright';
  import { FieldDirective } from 'fieldwright/angular';
  import { attach, checkFields } from 'fieldwright/dom';
  import 'fieldwright/element';
  import { useFieldController } from 'fieldwright/react-hook-form';
  import { createElement as h, useState } from 'react';
  import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';
  import { useForm } from 'react-hook-form';

  const NAMES = ['a', 'b', 'c'];
  const $ = (window.$ = (selector) => document.querySelector(selector));
  const save = (values) => void saved.push(NAMES.map((name) => values[name]));
  const SECTIONS = NAMES.map((name) => '<p id="' + name + '"></p>').join('');
  const MARKED = '<button type="button" data-fieldwright-submit>Save</button>';
  const PLAIN = '<button type="button">Save</button>';

  /** A page with no framework. The application keeps each value, also while its input is away. */
  function plain(html, wire, tag = 'input') {
    return (box, options) => {
      box.innerHTML = html.replace('…', SECTIONS);
      const [fields, detach] = [{}, {}];
      const values = () => Object.fromEntries(NAMES.map((name) => [name, fields[name].getSnapshot().value]));
      function shows(name, isShown, value = fields[name]?.getSnapshot().value ?? 100) {
        if (!isShown) return detach[name]?.(), $('#' + name).replaceChildren();
        $('#' + name).innerHTML = '<' + tag + ' name="' + name + '" aria-label="' + name.toUpperCase() + '" format="number"></' + tag + '>';
        const input = $('#' + name).firstChild;
        if (input.field) return (fields[name] = input.field).configure(options), input.field.setValue(value);
        if (!wire.keepsFields || !fields[name]) fields[name] = createField({ ...options, value });
        else if (value !== fields[name].getSnapshot().value) fields[name].setValue(value);
        detach[name] = attach(input, fields[name]);
      }
      for (const name of NAMES) shows(name, true);
      return { shows, submit: wire(() => save(values()), box, fields) };
    };
  }
  const byForm = (send) => (($('form').onsubmit = (event) => (event.preventDefault(), send())), () => $('form').requestSubmit());
  const byButton = (submit) => ($('button').onclick = submit);

  function Amount({ name, control, options }) {
    const { inputProps } = useFieldController({ control, name, policy: 'COMMIT_OR_REVERT', ...options });
    return h('input', { 'aria-label': name.toUpperCase(), ...inputProps });
  }
  const hookForm = (type) => (box, options) => {
    const route = {};
    function Form() {
      const { control, handleSubmit, setValue } = useForm({ defaultValues: { a: 100, b: 100, c: 100 } });
      const [away, setAway] = useState({});
      route.submit = handleSubmit(save);
      route.shows = (name, isShown, value) => {
        if (value) setValue(name, value);
        flushSync(() => setAway((all) => ({ ...all, [name]: !isShown })));
      };
      const sections = NAMES.map((name) => h('p', { id: name }, !away[name] && h(Amount, { name, control, options })));
      const button = h('button', { type, onClick: type === 'button' ? route.submit : undefined }, 'Save');
      return h('form', { noValidate: true, onSubmit: route.submit }, ...sections, button);
    }
    const root = createRoot(box);
    flushSync(() => root.render(h(Form)));
    return Object.assign(route, { unmount: () => root.unmount() });
  };

  async function angular(box, options) {
    class Form {
      away = signal({});
      options = { policy: 'COMMIT_OR_REVERT', ...options };
      group = new FormGroup(Object.fromEntries(NAMES.map((name) => [name, new FormControl(100)])));
      save = save;
    }
    const section = (name) =>
      '<p id="' + name + '">@if (!away().' + name + ') {<input aria-label="' + name.toUpperCase() + '" formControlName="' + name + '" [fieldwright]="options">}</p>';
    const template = '<form [formGroup]="group" (ngSubmit)="save(group.value)">' + NAMES.map(section).join('') + '<button>Save</button></form>';
    Component({ selector: 'div', template, imports: [FieldDirective, ReactiveFormsModule] })(Form);
    const app = await createApplication({ providers: [provideExperimentalZonelessChangeDetection()] });
    const { away, group } = app.bootstrap(Form, box).instance;
    await app.whenStable();
    return {
      submit: () => $('form').requestSubmit(),
      shows(name, isShown, value) {
        if (value) group.controls[name].setValue(value);
        away.update((all) => ({ ...all, [name]: !isShown }));
        return app.whenStable();
      },
      unmount: () => app.destroy(),
    };
  }

  const ROUTES = {
    'a native form': plain('<form>…<button>Save</button></form>', byForm),
    'the element': plain('<form>…<button>Save</button></form>', byForm, 'fieldwright-input'),
    'a marked button': plain('…' + MARKED, (send) => (byButton(send), () => $('button').click())),
    checkFields: plain('…' + PLAIN, (send, box) => byButton(async () => (await checkFields(box)) && send())),
    createForm: plain(
      '…' + PLAIN,
      Object.assign((_, __, fields) => {
        const form = createForm({ fields });
        return byButton(() => form.submit().then(({ ok, values }) => ok && save(values)));
      }, { keepsFields: true }),
    ),
    'react-hook-form': hookForm('submit'),
    'handleSubmit on a plain button': hookForm('button'),
    Angular: angular,
  };

  window.mountRoute = async (name, { saves, ...options }) => {
    window.route?.unmount?.();
    document.body.replaceChildren();
    // The second half of a double click has to find the button where it was.
    document.head.innerHTML = '<style>button:not([aria-label]) { position: fixed; top: 0; right: 0 }</style>';
    await new Promise((done) => setTimeout(done));
    Object.assign(window, { saved: [], calls: [] });
    const onCommit = saves && (() => new Promise((resolve, reject) => calls.push({ resolve, reject })));
    const box = document.body.appendChild(document.createElement('div'));
    window.route = await ROUTES[name](box, { format: number({ locale: 'en-US' }), max: 5000, onCommit, ...options });
  };
`;

export const ROUTES = [
  'a native form',
  'the element',
  'a marked button',
  'checkFields',
  'createForm',
  'react-hook-form',
  'handleSubmit on a plain button',
  'Angular',
];
