import Alpine from 'alpinejs';

export function start({ root, onSave }) {
  root.addEventListener('save', ({ detail }) => onSave(detail));
  Alpine.start();
}
