import htmx from 'htmx.org';
import { standInServer } from '../frame/stand-in-server.js';
import type { Page } from '../host.js';

export function start({ root, markup, onSave }: Page) {
  standInServer(markup, onSave, (form) => new Response(form, { headers: { 'content-type': 'text/html' } }));
  htmx.process(root);
}
