import { createField, number } from 'fieldwright';
import { attach } from 'fieldwright/dom';
import { createInspector } from 'fieldwright/inspector';

const inspector = createInspector();
inspector.mount(document.querySelector('aside')!);

const price = createField({ id: 'price', format: number(), inspect: inspector.inspect });
attach(document.querySelector('input')!, price);

export { inspector, price };
