// @vitest-environment jsdom
import { useField } from 'fieldwright/react';
import { parseScenarios } from 'fieldwright/testing';
import { createInspector } from 'fieldwright/inspector';
import { createElement, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, it } from 'vitest';

it('lists each field once under StrictMode, with or without an id', () => {
  const { inspect, export: exported } = createInspector();
  const Input = ({ id }) => createElement('input', useField({ id, inspect }).inputProps);
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  const inputs = [{ id: 'name' }, {}, {}].map((props) => createElement(Input, props));
  flushSync(() => root.render(createElement(StrictMode, null, ...inputs)));
  flushSync(() => document.querySelector('input').focus());
  const scenarios = parseScenarios(exported());
  root.unmount();
  expect(scenarios.map(({ id }) => id)).toEqual(['name', 'field 1', 'field 2']);
  expect(scenarios[0].steps.map(([action]) => action)).toContain('focus');
});
