import { membersUnder } from '../../adapters/dom/forms/members.js';
import { addLanguages as addPacks } from '../../adapters/locales/index.js';

// The entry of `fieldwright-element.js`. Its exports are the members of `window.fieldwright`.

export * from '../../adapters/index.js';
export * from '../../adapters/dom/index.js';
export * from '../../adapters/element/index.js';

/** Also rewords the fields on the page, since a pack's script may arrive after they have started. */
export function addLanguages(...packs) {
  addPacks(...packs);
  for (const binding of membersUnder(document)) {
    binding.refresh();
    binding.field.configure({});
  }
}
