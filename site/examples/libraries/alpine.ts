import Alpine from 'alpinejs';
import type { Page } from '../host.js';

export function start({ root, onSave }: Page) {
  root.addEventListener('save', (event) => event instanceof CustomEvent && onSave(event.detail));
  Alpine.start();
}
