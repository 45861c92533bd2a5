import { affix, createField, number } from 'fieldwright';

const score = createField({ format: affix(number(), { suffix: ' / 10' }), value: 6, min: 0, max: 10 });

export { score };
