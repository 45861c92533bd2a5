import { createField, number } from 'fieldwright';
import { attach, attachSuggestions } from 'fieldwright/dom';

const input = document.querySelector('input')!;
attach(input, createField({ format: number({ locale: 'en-GB', style: 'currency', currency: 'GBP' }) }));

const suggestions = attachSuggestions(input, [10, 25, 1000]); // £10.00, £25.00, £1,000.00
suggestions.set([50, 500]); // A value that does not suit the format throws, and the list stays as it was.
suggestions.detach(); // Detaching the input does this too.

export { input, suggestions };
