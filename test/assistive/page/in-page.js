// The page's side. It answers the tests' questions, and keeps count of what a person does.
import * as core from 'fieldwright';
import * as dom from 'fieldwright/dom';
import 'fieldwright/element';
import * as locales from 'fieldwright/locales';
import * as phones from 'fieldwright/phone';

const $ = (selector) => document.querySelector(selector);
const MODIFIERS = ['Shift', 'Control', 'Alt', 'AltGraph', 'Meta'];

/** The fields that `mount` has attached, by their input. */
const mounted = new Map();
const waiting = new Set();

const rig = {
  sent: [],
  problems: [],
  events: [],
  /** What has been seen of the key that is being struck. */
  stroke: { repeats: 0 },
  clicks: 0,
  isComposing: false,
  /** Where the page's top left corner is on the screen. It is known once the pointer has moved. */
  corner: null,
  /** How far from the screen's left edge the pointer was last seen. */
  pointerX: null,

  /** Resolves in a task after the event that makes `isSo` true, when the page's own listeners have run. */
  when: (isSo) =>
    new Promise((resolve) => {
      const check = () => isSo() && (waiting.delete(check), setTimeout(resolve));
      waiting.add(check);
      check();
    }),

  inputOf: (selector) =>
    $(selector).shadowRoot?.querySelector('input') ?? $(selector).querySelector('input') ?? $(selector),
  fieldOf: (selector) =>
    mounted.get($(selector))?.field ?? $(selector).field ?? $(selector).closest('fieldwright-input').field,

  /** Focus moves first: Orca reads whatever is nearest when the element that has it goes. */
  clear() {
    for (const dialog of document.querySelectorAll('dialog')) dialog.close();
    $('#start').focus();
    // A field's notice would outlive it.
    for (const { field, detach } of mounted.values()) {
      detach();
      field.dispose();
    }
    mounted.clear();
    for (const element of document.querySelectorAll('fieldwright-input')) element.field?.dispose();
    $('main').replaceChildren();
    $('#start').value = $('#end').value = '';
    rig.sent.length = rig.events.length = 0;
  },

  /** Writes in the rig's own live region. That has to be inside a modal dialog, as all else is inert. */
  announce(text) {
    const home = $('dialog:modal') ?? document.body;
    if (region.parentNode !== home) home.append(region);
    region.textContent = text;
  },
};

function mount(options, attachOptions, input = $('#field')) {
  const field = core.createField({ format: core.number({ locale: 'en-US' }), ...options });
  mounted.set(input, { field, detach: dom.attach(input, field, attachOptions) });
  return (window.field = field);
}

function on(type, listener) {
  const listen = (event) => {
    listener(event);
    for (const check of waiting) check();
  };
  addEventListener(type, listen, true);
}

for (const type of ['keydown', 'keyup', 'input', 'compositionstart', 'compositionend', 'focusin', 'submit'])
  on(type, ({ key, inputType, data }) =>
    rig.events.push([type, key, inputType, data].filter(Boolean).join(' ')),
  );
on('keydown', ({ key, repeat }) => {
  if (MODIFIERS.includes(key)) return;
  Object.assign(rig.stroke, {
    isDown: true,
    isTaken: key === 'Process',
    repeats: rig.stroke.repeats + repeat,
  });
});
on('input', ({ isTrusted, isComposing }) => {
  if (!isTrusted) return;
  // Now and then Chromium sends no `keydown` for a key that the input method took.
  if (isComposing && !rig.stroke.isDown) Object.assign(rig.stroke, { isDown: true, isTaken: true });
  rig.stroke.hasEdited = rig.stroke.isDown;
});
// A release that comes before the press belongs to the key before.
on('keyup', ({ key }) => (rig.stroke.isUp ||= rig.stroke.isDown && !MODIFIERS.includes(key)));
on('mouseup', () => rig.clicks++);
on('mousemove', ({ screenX, screenY, clientX, clientY }) => {
  rig.corner = { x: screenX - clientX, y: screenY - clientY };
  rig.pointerX = screenX;
});
on('compositionstart', () => (rig.isComposing = true));
on('compositionend', () => (rig.isComposing = false));

addEventListener('submit', (event) => {
  if (!event.defaultPrevented) rig.sent.push(Object.fromEntries(new FormData(event.target, event.submitter)));
  event.preventDefault();
});
addEventListener('error', ({ message }) => rig.problems.push(message));
addEventListener('unhandledrejection', ({ reason }) => rig.problems.push(String(reason)));
console.error = (error) => rig.problems.push(String(error));

// The inputs at either end keep Tab in the page, and Orca out of browse mode, where it takes letters for commands.
document.body.innerHTML = `
  <p><input id="start" aria-label="Start" autocomplete="off"></p>
  <main></main>
  <p><input id="end" aria-label="End" autocomplete="off"></p>
  <div id="barrier" aria-live="polite" aria-atomic="true" style="position: fixed; bottom: 0"></div>`;
const region = $('#barrier');

Object.assign(window, core, dom, phones, { locales, addLanguages: locales.addLanguages, $, mount, rig });

/** Answers the questions of `channel.js`. */
export function connect(address) {
  new EventSource(address).onmessage = async ({ data }) => {
    const { id, call } = JSON.parse(data);
    let body;
    try {
      body = JSON.stringify({ id, result: await (0, eval)(call) });
    } catch (error) {
      body = JSON.stringify({ id, error: String(error) });
    }
    await fetch(address, { method: 'POST', body });
  };
}
