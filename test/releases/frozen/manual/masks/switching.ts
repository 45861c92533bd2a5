import { createField, mask } from 'fieldwright';

const [person, company] = ['###.###.###-##', '##.###.###/####-##'];

export const fromList = createField({ format: mask([person, company]) });
export const fromFunction = createField({
  format: mask((entered) => (entered.length > 11 ? company : person)),
});

export { person, company };
