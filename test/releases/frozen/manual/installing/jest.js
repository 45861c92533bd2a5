/** @jest-environment jsdom */
const { default: user } = require('@testing-library/user-event');
const { createField, number } = require('fieldwright');
const { attach } = require('fieldwright/dom');

test('groups digits as they are typed', async () => {
  const input = document.body.appendChild(document.createElement('input'));
  const field = createField({ format: number({ locale: 'en-US' }) });
  attach(input, field);
  await user.type(input, '12x34{Enter}');
  expect([input.value, field.getSnapshot().value]).toEqual(['1,234', 1234]);
});
