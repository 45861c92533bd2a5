import { createField, mask } from 'fieldwright';

const field = createField({ format: mask('(###) ###-####') });
field.focus();
field.insert('202.555.0147', 'paste'); // shows (202) 555-0147
field.commit(); // the value is '2025550147'

export { field };
