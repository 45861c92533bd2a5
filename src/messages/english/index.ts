import { CALCULATOR } from './calculator.js';
import { CELLS } from './cells.js';
import { COMPONENTS } from './components.js';
import { DATE_RANGE, DATES, ZONED_DATES } from './dates.js';
import { ELEMENT } from './element.js';
import { FIELD } from './field.js';
import { FORMS } from './forms.js';
import { IDENTIFIERS, ONE_TIME_CODE } from './identifiers.js';
import { NUMBERS } from './numbers.js';
import { PAGE } from './page.js';
import { READY_MADE } from './ready-made.js';
import { RULES } from './rules.js';

/** Every sentence that a person can see or hear. Code imports only the book that it speaks from. */
export const ENGLISH = {
  ...FIELD,
  ...FORMS,
  ...NUMBERS,
  ...CALCULATOR,
  ...DATES,
  ...ZONED_DATES,
  ...DATE_RANGE,
  ...IDENTIFIERS,
  ...ONE_TIME_CODE,
  ...READY_MADE,
  ...RULES,
  ...PAGE,
  ...CELLS,
  ...ELEMENT,
  ...COMPONENTS,
};
