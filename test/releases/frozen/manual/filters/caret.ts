import { caretSkips, createField } from 'fieldwright';

const greeting = createField({ value: 'Hello {name}!', navigation: caretSkips(/\{\w+\}/) });

export { greeting };
