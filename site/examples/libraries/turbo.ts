import '@hotwired/turbo';
import { standInServer } from '../frame/stand-in-server.js';
import type { Page } from '../host.js';

const stream = (form: string) =>
  new Response(
    `<turbo-stream action="replace" method="morph" target="payment"><template>${form}</template></turbo-stream>`,
    { headers: { 'content-type': 'text/vnd.turbo-stream.html' } },
  );

export const start = ({ markup, onSave }: Page) => standInServer(markup, onSave, stream);
