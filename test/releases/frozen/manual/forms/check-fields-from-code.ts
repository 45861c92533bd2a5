import { checkFields } from 'fieldwright/dom';

export async function next(step: HTMLElement, goOn: () => void) {
  if (await checkFields(step)) goOn();
}
