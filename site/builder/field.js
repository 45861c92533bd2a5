import * as fieldwright from 'fieldwright';
import { phone } from 'fieldwright/phone';
import { isCall } from './plan.js';

const FACTORIES = { ...fieldwright, phone };

const make = (value) => (isCall(value) ? FACTORIES[value.call](...value.parameters.map(make)) : value);

/** A plan's field. A call's name comes from the list of formats, and never from the address. */
export const fieldOf = ({ options }) => fieldwright.createField({ ...options, format: make(options.format) });
