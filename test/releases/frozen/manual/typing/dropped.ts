import { createField, number } from 'fieldwright';

const amount = createField({ format: number({ locale: 'en-US' }) });
amount.focus();
amount.insert('5k');
amount.blur();
const { value, adjusted, message } = amount.getSnapshot();
console.log(value, adjusted); // 5, { text: '5k', reason: 'dropped' }
console.log(message); // Your entry “5k” could not be taken as written. Check that 5 is right.

export { amount, value, adjusted, message };
