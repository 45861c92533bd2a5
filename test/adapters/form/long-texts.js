import * as fw from 'fieldwright';
import { EVERY_FORMAT } from '../../formats.js';

// Run by long-texts.test.js in a process with a small heap. It prints each case before it starts, so that the last line
// names the one that has used the memory up.

const LENGTH = 20_000_000;
const digits = fw.number({ locale: 'en-US' });
const LIMITED = [
  ...EVERY_FORMAT.filter(([name]) => !/-[A-Z]{2}$/.test(name) || /de-DE|ar-EG/.test(name)).filter(
    ([name]) => name !== 'text',
  ),
  ['text with maxLength', fw.text({ maxLength: 100 })],
  ['showLast', fw.showLast(fw.card())],
  ['affix round a list', fw.affix(fw.list(['Ant', 'Bee']), { prefix: 'the ' })],
  [
    'mapped duration',
    fw.mapFormat(fw.duration(), { to: (seconds) => seconds / 60, from: (count) => count * 60 }),
  ],
];
/** These have no limit but the field's. */
const UNLIMITED = [
  ['text', fw.text({ pattern: '[a-z ]+' })],
  ['defineFormat', fw.defineFormat({ parse: (text) => digits.parse(text), format: digits.format })],
];

const check = (options, input) => fw.schemaFor(options)['~standard'].validate(input).issues?.[0].code;
const problem = (reading) => reading && !reading.ok && reading.code;

function enter(options, act) {
  const field = fw.createField(options);
  field.focus();
  act(field);
  const { text, message } = field.getSnapshot();
  return text.length < 100 && message.includes('would be over') && 'tooLong';
}

const BY_FIELD = {
  schema: (format, text) => check({ format }, text),
  'schema of a form': (format, text) => check({ fields: { a: { format } } }, { a: text }),
  'schema with no script': (format, text) =>
    check({ fields: { a: { format } } }, { a: text, 'fieldwright-typed?name=a': 'ltr' }),
  paste: (format, text) => enter({ format }, (field) => field.insert(text, 'paste')),
  fill: (format, text) => enter({ format }, (field) => field.setText(text)),
};
const BY_FORMAT = {
  parse: (format, text) => problem(format.parse(text)),
  'plain text': (format, text) => problem(format.fromPlain?.(text) ?? format.parse(text)),
  'a marker': (format, text) =>
    check(
      { fields: { a: { format, displayFormat: format } } },
      { a: '1', [`fieldwright-typed?text=1&value=${text}`]: 'ltr' },
    ),
  setValue(format, text) {
    try {
      return fw.createField({ format, value: text }).getSnapshot().error?.code;
    } catch (error) {
      return error instanceof TypeError && 'syntax';
    }
  },
  'a value': (format, text) => check({ format }, [text]),
  'schema with no textLimit': (format, text) => check({ format, textLimit: Infinity }, text),
};

for (const unit of ['é', '９', '9']) {
  const text = unit.repeat(LENGTH);
  for (const [formats, routes] of [
    [[...LIMITED, ...UNLIMITED], BY_FIELD],
    [LIMITED, BY_FORMAT],
  ])
    for (const [name, format] of formats)
      for (const [route, run] of Object.entries(routes)) {
        process.stdout.write(`${name}, ${route}, ${unit}: `);
        process.stdout.write(`${run(format, text) || 'taken'}\n`);
      }
}

// A text just within the field's own limit does reach the format.
const longest = 'é'.repeat(2_000_000);
for (const [name, format] of LIMITED) {
  process.stdout.write(`${name}, schema, within textLimit: `);
  process.stdout.write(`${check({ format }, longest) || 'taken'}\n`);
}
