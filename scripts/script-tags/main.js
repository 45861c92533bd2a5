import { bindings } from '../../adapters/dom/page/binding.js';
import { addLanguages as addPacks } from '../../adapters/locales/index.js';

// The entry of `fieldwright-element.js`. Its exports are the members of `window.fieldwright`.

export * from '../../adapters/index.js';
export * from '../../adapters/dom/index.js';
export * from '../../adapters/element/index.js';

const elementsIn = (root) =>
  [...root.querySelectorAll('*')].flatMap((element) => [
    element,
    ...(element.shadowRoot ? elementsIn(element.shadowRoot) : []),
  ]);

/** Also rewords the fields on the page, since a pack's script may arrive after they have started. */
export function addLanguages(...packs) {
  addPacks(...packs);
  for (const binding of elementsIn(document).flatMap((element) => bindings.get(element) ?? [])) {
    binding.refresh();
    binding.field.configure({});
  }
}
