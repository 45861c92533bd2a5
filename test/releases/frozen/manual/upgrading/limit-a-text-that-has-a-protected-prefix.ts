import { createField, maxLength, protectEnds } from 'fieldwright';

const prefix = 'ID-';
export const id = createField({
  protect: protectEnds({ prefix }),
  filters: [maxLength(8 - prefix.length)],
});

export { prefix };
