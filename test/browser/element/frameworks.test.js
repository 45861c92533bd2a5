import { expect, it } from 'vitest';
import { usePerson } from '../person.js';

const person = usePerson(`
  import 'fieldwright/element';
  import '@angular/compiler';
  import { Component, CUSTOM_ELEMENTS_SCHEMA, provideExperimentalZonelessChangeDetection } from '@angular/core';
  import { FormControl, ReactiveFormsModule } from '@angular/forms';
  import { bootstrapApplication } from '@angular/platform-browser';
  import { createElement, useState } from 'react';
  import { createRoot } from 'react-dom/client';
  import { createApp, h, ref, vModelText, withDirectives } from 'vue';

  const attributes = { currency: 'EUR', locale: 'de-DE' };
  window.apps = {
    Vue() {
      const [price, renders] = [ref(''), ref(0)];
      Object.assign(window, { read: () => price.value, write: (value) => (price.value = value) });
      const props = { ...attributes, 'onUpdate:modelValue': window.write, onKeyup: () => renders.value++ };
      const render = () => withDirectives(h('fieldwright-input', { ...props, title: renders.value }), [[vModelText, price.value]]);
      createApp({ render }).mount('app-root');
    },
    React() {
      function App() {
        const [price, write] = useState(null);
        Object.assign(window, { read: () => price, write });
        return createElement('fieldwright-input', { value: price, ...attributes, onInput: (event) => write(event.target.value) });
      }
      createRoot(document.querySelector('app-root')).render(createElement(App));
    },
    Angular() {
      const price = new FormControl(null);
      Object.assign(window, { read: () => price.value, write: (value) => price.setValue(value) });
      const App = Component({
        selector: 'app-root',
        imports: [ReactiveFormsModule],
        schemas: [CUSTOM_ELEMENTS_SCHEMA],
        template: '<fieldwright-input ngDefaultControl [formControl]="price" currency="EUR" locale="de-DE"></fieldwright-input>',
      })(class { price = price });
      return bootstrapApplication(App, { providers: [provideExperimentalZonelessChangeDetection()] }).then(() => {});
    },
  };
`);
const INPUT = 'fieldwright-input input';

it.each(['Vue', 'React', 'Angular'])(
  "%s's model follows each commit of the element, and the element its model",
  async (name) => {
    await person.opens(null, '<app-root></app-root><button id="other">Other</button>');
    await person.run((app) => window.apps[app](), name);
    const model = () => person.run(() => window.read());
    await person.focuses(INPUT);
    await person.types('1234,5\n');
    await expect.poll(model).toBe(1234.5);
    await person.presses('Control+a', '7', 'Tab');
    await expect.poll(model).toBe(7);
    await person.run(() => void window.write(19.9));
    await expect.poll(() => person.text(INPUT)).toBe('19,90\u00a0€');
  },
);
