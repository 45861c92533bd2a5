// Each contestant is a module that exports `mount(input, value)`, set up as its documentation has it.

const PHONE = '(###) ###-####';

const fieldwright = (name, format, value, more = '') => `
  import { createField, ${name} } from 'fieldwright';
  import { attach } from 'fieldwright/dom';
  const format = ${format};
  export const mount = (input, value) => attach(input, createField({ format, value: value ? ${value} : null, ${more} }));`;

const NUMBER = ['number', `number({ locale: 'en-US', maximumFractionDigits: 6 })`, 'Number(value)'];
const MASK = ['mask', `mask('${PHONE}')`, 'value'];

/** The same fields with `keepTyped`, by task. */
export const KEEPING_TYPED = {
  number: fieldwright(...NUMBER, 'keepTyped: true'),
  mask: fieldwright(...MASK, 'keepTyped: true'),
};

const imask = (options) => `
  import IMask from 'imask/holder';
  import 'imask/masked/${/Number|Date/.exec(options)?.[0].toLowerCase() ?? 'pattern'}';
  import 'imask/controls/input';
  import 'imask/masked/factory';
  export const mount = (input, value) => ((input.value = value), IMask(input, ${options}));`;

const maskito = (imports, options) => `
  import { Maskito, maskitoTransform } from '@maskito/core';
  ${imports}
  const options = ${options};
  export const mount = (input, value) => ((input.value = maskitoTransform(value, options)), new Maskito(input, options));`;

const inputmask = (options) => `
  import Inputmask from 'inputmask';
  const Mask = Inputmask.default ?? Inputmask;
  export const mount = (input, value) => ((input.value = value), Mask(${options}).mask(input));`;

export const TASKS = {
  number: {
    keys: '1234567890',
    text: '1,234,567,890',
    contestants: {
      fieldwright: fieldwright(...NUMBER),
      IMask: imask(`{ mask: Number, scale: 6, thousandsSeparator: ',', radix: '.', mapToRadix: [] }`),
      Maskito: maskito(
        `import { maskitoNumber } from '@maskito/kit';`,
        `maskitoNumber({ thousandSeparator: ',', decimalSeparator: '.', maximumFractionDigits: 6 })`,
      ),
      Inputmask: inputmask(`{ alias: 'numeric', groupSeparator: ',', digits: 6 }`),
      AutoNumeric: `
        import AutoNumeric from 'autonumeric';
        const options = { decimalPlaces: 6, allowDecimalPadding: false, showWarnings: false };
        export const mount = (input, value) => new AutoNumeric(input, value || null, options);`,
      // Zag groups digits when the field is left, not while typing.
      Zag: `
        import { connect, machine } from '@zag-js/number-input';
        import { normalizeProps, spreadProps, VanillaMachine } from '@zag-js/vanilla';
        let id = 0;
        export function mount(input, value) {
          const props = { id: String(++id), locale: 'en-US', defaultValue: value, formatOptions: { maximumFractionDigits: 6 } };
          const service = new VanillaMachine(machine, props);
          const render = () => spreadProps(input, connect(service.service, normalizeProps).getInputProps());
          service.subscribe(render);
          render();
          service.start();
          return service;
        }`,
    },
  },
  mask: {
    keys: '2025550123',
    text: '(202) 555-0123',
    contestants: {
      fieldwright: fieldwright(...MASK),
      IMask: imask(`{ mask: '${PHONE.replaceAll('#', '0')}' }`),
      Maskito: maskito('', `{ mask: [...'${PHONE}'].map((symbol) => (symbol === '#' ? /\\d/ : symbol)) }`),
      Inputmask: inputmask(`{ mask: '${PHONE.replaceAll('#', '9')}' }`),
    },
  },
  date: {
    keys: '12312026',
    text: '12/31/2026',
    contestants: {
      fieldwright: fieldwright('date', `date({ locale: 'en-US' })`, `'2026-12-31'`),
      IMask: imask('{ mask: Date }'),
      Maskito: maskito(
        `import { maskitoDate } from '@maskito/kit';`,
        `maskitoDate({ mode: 'mm/dd/yyyy', separator: '/' })`,
      ),
    },
  },
};
