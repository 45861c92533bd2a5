import { sampleOf } from '../../../scripts/manual.js';

export default {
  validates: true,
  labels: ['Amount', 'Due date'],
  saves: ({ amount, due }) => ({ amount, due }),
  // The element is what a page would take away, and not the input in its shadow root.
  removable: (input) => input.getRootNode().host,
  script: `
    import 'fieldwright/element';
    import Alpine from 'alpinejs';

    Alpine.start();
    window.mountForm = (container, onSave) => {
      container.addEventListener('save', ({ detail }) => onSave(detail));
      container.innerHTML = ${JSON.stringify(sampleOf('docs/frameworks/alpine.md', 'html'))};
      return () => container.remove();
    };`,
};
