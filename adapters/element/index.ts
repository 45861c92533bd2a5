import { FieldElement } from './element.js';

export { FieldElement };
export type { FieldElementAttributes } from './jsx.js';

declare global {
  interface HTMLElementTagNameMap {
    'fieldwright-input': FieldElement;
  }
}

if (globalThis.customElements && !customElements.get('fieldwright-input'))
  customElements.define('fieldwright-input', FieldElement);
