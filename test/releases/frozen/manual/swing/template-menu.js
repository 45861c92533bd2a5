import { createField, protectTemplate } from 'fieldwright';
import { attach } from 'fieldwright/dom';

const [menu, input] = document.querySelectorAll('select, input');
const template = () => protectTemplate(`${menu.value}({})`, { blanks: [/\d*/] });

export const order = createField({ protect: template() });
attach(input, order);
menu.onchange = () => order.configure({ protect: template() });
