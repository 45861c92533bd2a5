import { createInspector } from 'fieldwright/inspector';

const inspector = createInspector();
inspector.watch(document);
inspector.mount(document.querySelector('aside')!);

export { inspector };
