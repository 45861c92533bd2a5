import { createField, list } from 'fieldwright';

const size = createField({ format: list(['Small', 'Medium', 'Large']) });

const priority = createField({
  format: list([
    { value: 1, label: 'Low' },
    { value: 5, label: 'High' },
  ]),
  wrap: true,
});

export { size, priority };
