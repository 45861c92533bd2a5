import { createField, protectTemplate, unprotectedParts } from 'fieldwright';

const order = createField({ protect: protectTemplate('apple({}) pear({})'), value: 'apple(3) pear(2)' });
const [, apples, pears] = unprotectedParts(order.getSnapshot()); // '3', '2'

export { order, apples, pears };
