import { FieldElement } from './element.js';

export { FieldElement };

declare global {
  interface HTMLElementTagNameMap {
    'fieldwright-input': FieldElement;
  }
}

if (globalThis.customElements && !customElements.get('fieldwright-input'))
  customElements.define('fieldwright-input', FieldElement);
