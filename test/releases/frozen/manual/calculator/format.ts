import { calculator, number } from 'fieldwright';

export const budget = calculator(number({ locale: 'en-US', style: 'currency', currency: 'USD' }));
