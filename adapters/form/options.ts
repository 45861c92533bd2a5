import type { Fields, FormOptions } from './types.js';

/** What each form was made from, so that a schema for it applies its rules across fields too. */
export const FORM_OPTIONS = new WeakMap<object, FormOptions<Fields>>();
