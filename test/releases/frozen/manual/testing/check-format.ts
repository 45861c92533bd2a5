import { readable, unreadable, type Format } from 'fieldwright';
import { checkFormat } from 'fieldwright/testing';

const hex: Format<number> = {
  format: (value) => value.toString(16),
  parse: (text) => (/^[\da-f]{1,8}$/i.test(text) ? readable(parseInt(text, 16)) : unreadable('syntax')),
};

checkFormat(hex, { values: [0, 255], valid: ['FF'], invalid: ['fg'] });

export { hex };
