// @vitest-environment jsdom
import { cleanup, render } from '@testing-library/react';
import { number } from 'fieldwright';
import { useField } from 'fieldwright/react';
import { useFieldController } from 'fieldwright/react-hook-form';
import { domDriver, generateScenarios, runScenario } from 'fieldwright/testing';
import { createElement, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { useForm } from 'react-hook-form';
import { expect, it, onTestFinished, vi } from 'vitest';

const options = { format: number({ locale: 'en-US' }), max: 100 };
const { scenarios } = generateScenarios({ ...options, value: 5 }, { valid: ['42', '7'], invalid: ['500'] });

/** Runs the scenarios on a component whose `onChange` is what `wire` makes of its state's setter. */
async function runOn(wire) {
  let model;
  function Quantity() {
    const [quantity, setQuantity] = useState(5);
    model = quantity;
    return createElement(
      'input',
      useField({ ...options, defaultValue: 5, onChange: wire(setQuantity) }).inputProps,
    );
  }
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  const render = ({ id }) => {
    flushSync(() => root.render(createElement(Quantity, { key: id })));
    return document.querySelector('input');
  };
  try {
    for (const scenario of scenarios) await runScenario(scenario, domDriver(render, { model: () => model }));
  } finally {
    root.unmount();
  }
}

it('passes a component whose state follows its field', () => runOn((set) => set));

it.each([
  ['is not wired', () => undefined],
  ['stores text', (set) => (value) => set(String(value))],
  ['misses an emptied field', (set) => (value) => value !== null && set(value)],
])('fails a component whose onChange %s', (_, wire) =>
  expect(runOn(wire)).rejects.toThrow(
    /failed at step \d+ .*\n {2}the application's model: expected .*, got /,
  ),
);

it('passes a react-hook-form form, which holds what a draft says, with no warning about act', async () => {
  const complaints = vi.spyOn(console, 'error');
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  onTestFinished(() => (cleanup(), vi.unstubAllGlobals(), complaints.mockRestore()));
  let form;
  function Net() {
    form = useForm({ defaultValues: { net: 5 } });
    return createElement(
      'input',
      useFieldController({ ...options, control: form.control, name: 'net' }).inputProps,
    );
  }
  const driver = domDriver(() => (cleanup(), render(createElement(Net)).getByRole('textbox')), {
    model: () => form.getValues('net'),
  });
  const samples = { valid: ['42', '7'], invalid: ['500'] };
  const failures = [];
  for (const scenario of generateScenarios({ ...options, value: 5, policy: 'COMMIT' }, samples).scenarios)
    await runScenario(scenario, driver).catch(({ message }) => failures.push(message));
  expect([failures, complaints.mock.calls]).toEqual([[], []]);
});

it('says that the model is given as a function', () => {
  expect(() => domDriver(document.createElement('input'), { model: 5 })).toThrow('"model"');
});
