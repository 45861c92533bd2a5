import { createField, protectTemplate } from 'fieldwright';
import { attach } from 'fieldwright/dom';

export function templateMenu(input, menu) {
  const template = () => protectTemplate(`${menu.value}({})`, { blanks: [/\d*/] });
  const order = createField({ protect: template() });
  attach(input, order);
  menu.onchange = () => order.configure({ protect: template() });
}
