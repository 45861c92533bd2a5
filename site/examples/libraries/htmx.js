import htmx from 'htmx.org';
import { standInServer } from '../frame/stand-in-server.js';

export function start({ root, markup, onSave }) {
  standInServer(markup, onSave, (form) => new Response(form, { headers: { 'content-type': 'text/html' } }));
  htmx.process(root);
}
