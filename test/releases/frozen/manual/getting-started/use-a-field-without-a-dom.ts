import { createField, mask } from 'fieldwright';

const phone = createField({ format: mask('(###) ###-####'), policy: 'COMMIT' });
phone.focus();
phone.insert('202555');
console.log(phone.getSnapshot().error?.code); // 'incomplete'
phone.insert('0123');
phone.blur();
console.log(phone.getSnapshot().value); // '2025550123'

export { phone };
