import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

// jsdom brings no types to import.
const { JSDOM } = createRequire(import.meta.url)('jsdom');

/** jsdom has no form-associated elements, so this keeps what one would tell the browser. */
const INTERNALS = `
  HTMLElement.prototype.attachInternals = function () {
    const told = (this.told = { states: new Set(), labels: [], form: null });
    return Object.assign(told, {
      setFormValue: (value) => (told.value = value),
      setValidity: (validity, message = '') => Object.assign(told, { validity, validationMessage: message }),
    });
  };`;

export type ElementInPage = import('fieldwright/element').FieldElement & { told: { value: string } };

/** Opens a file with the package's script loaded, and gives its elements. */
export async function openPage(file: string): Promise<ElementInPage[]> {
  const { window } = new JSDOM(readFileSync(file, 'utf8'), { runScripts: 'outside-only' });
  window.eval(INTERNALS);
  window.eval(readFileSync('node_modules/fieldwright/dist/fieldwright-element.js', 'utf8'));
  await new Promise((resolve) => setTimeout(resolve));
  return [...window.document.querySelectorAll('fieldwright-input')];
}
