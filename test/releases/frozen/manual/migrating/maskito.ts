import { createField, date, dateRange } from 'fieldwright';
import { attach } from 'fieldwright/dom';

// new Maskito(input, maskitoDateRangeOptionsGenerator({ mode: 'dd/mm/yyyy', dateSeparator: '.', min }))
export const options = {
  format: dateRange(date({ locale: 'de-DE' })),
  min: '2027-01-01',
};

export const mount = (input: HTMLInputElement) => attach(input, createField(options), { parts: true });
