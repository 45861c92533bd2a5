import {
  affix,
  date,
  defineFormat,
  duration,
  email,
  fraction,
  ipv4,
  list,
  mapFormat,
  mask,
  number,
  showLast,
  url,
} from 'fieldwright';
import { card } from '../card.js';

const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

export default {
  title: 'Ready-made formats',
  intro: 'Common kinds of value, and four ways to build a format from functions or from another format.',
  cards: [
    card({ title: 'Email address', hint: 'Paste Ann Lee <ann@Example.com>.', options: { format: email() } }),
    card({
      title: 'Web address',
      hint: 'example.com gets its https:// on commit.',
      options: { format: url() },
    }),
    card({
      title: 'IP address',
      hint: 'A dot follows three digits by itself.',
      options: { format: ipv4(), value: '192.168.0.1' },
    }),
    card({
      title: 'Board width',
      hint: 'Type 1 1/2 or 0.75. The arrow keys step by an eighth.',
      options: {
        format: affix(fraction({ maxDenominator: 64 }), { suffix: ' in' }),
        value: 3.5,
        min: 0,
        step: 0.125,
      },
    }),
    card({
      title: 'Running time',
      hint: 'Type 013000, 90m or 1h30. The arrow keys step the part at the caret.',
      options: { format: duration(), value: 93784 },
    }),
    card({
      title: 'Weekday',
      hint: 'Type th, or use the arrow keys. The value is a number.',
      options: {
        format: list(DAYS.map((label, index) => ({ value: index + 1, label }))),
        value: 1,
        wrap: true,
      },
    }),
    card({
      title: 'Score',
      hint: 'A number with a fixed suffix.',
      options: {
        format: affix(number({ locale: 'en-US' }), { suffix: ' / 10' }),
        value: 6,
        min: 0,
        max: 10,
        step: 1,
      },
    }),
    card({
      title: 'Account number',
      hint: 'Only the last four digits show until it has focus.',
      options: { format: showLast(mask('####-####-####')), value: '401288881881' },
    }),
    card({
      title: 'Date object',
      hint: 'A date format mapped from its ISO string to a Date.',
      options: {
        format: mapFormat(date({ locale: 'en-GB' }), {
          to: (iso) => new Date(`${iso}T00:00Z`),
          from: (value) => value.toISOString().slice(0, 10),
        }),
        value: new Date('2026-03-09T00:00Z'),
      },
    }),
    card({
      title: 'Screen size',
      hint: 'A format made of two functions. Try 800x600.',
      options: {
        format: defineFormat({
          example: '1920 × 1080',
          parse: (text) => /^(\d{1,5}) ?[x×] ?(\d{1,5})$/i.exec(text)?.slice(1).map(Number),
          format: (size) => size.join(' × '),
        }),
        value: [1920, 1080],
      },
    }),
  ],
};
