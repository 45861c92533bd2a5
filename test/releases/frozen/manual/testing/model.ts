import { domDriver } from 'fieldwright/testing';

declare function renderOrderForm(): HTMLInputElement;
declare const store: { getState(): { quantity: number | null } };

export const driver = domDriver(renderOrderForm, { model: () => store.getState().quantity });
