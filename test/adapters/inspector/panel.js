import { createInspector } from 'fieldwright/inspector';
import { JSDOM } from 'jsdom';

/** An inspector mounted in a page of its own. With no frames in jsdom, it draws in a microtask: `await drawn()`. */
export function openPanel(options, html = '') {
  const { window } = new JSDOM(`<main>${html}</main><aside></aside>`);
  const inspector = createInspector(options);
  const unmount = inspector.mount(window.document.querySelector('aside'));
  const root = window.document.querySelector('aside').firstElementChild.shadowRoot;
  const all = (selector) => [...root.querySelectorAll(selector)];
  const textOf = (element) => element.textContent.replace(/\s+/g, ' ').trim();
  return {
    ...inspector,
    unmount,
    root,
    document: window.document,
    opensChart: () =>
      all('button')
        .find((button) => button.textContent === 'Full chart')
        .click(),
    drawn: () => new Promise((resolve) => setTimeout(resolve)),
    texts: (selector) => all(selector).map(textOf),
    names: (selector) => all(selector).map((element) => element.getAttribute('data-name')),
    facts: () => Object.fromEntries(all('dd').map((element) => [element.dataset.fact, textOf(element)])),
    click: (selector, text = '') =>
      all(selector)
        .find((element) => textOf(element).includes(text))
        .click(),
    choose(selector, value) {
      root.querySelector(selector).value = value;
      for (const type of ['input', 'change'])
        root.querySelector(selector).dispatchEvent(new window.Event(type));
    },
  };
}
