import { readFileSync } from 'node:fs';
import { createInspector } from 'fieldwright/inspector';
import { headlessDriver, parseScenarios, runScenario, stringifyScenarios } from 'fieldwright/testing';
import { describe, expect, it } from 'vitest';

// These files were written by the inspector and by generateScenarios at release 161afbb. Never edit them.

const supplies = { options: { validate: (value) => value % 2 === 1 && 'Enter an even number.' } };

describe.each(['released-exports', 'released-paths'])('%s', (name) => {
  const text = readFileSync(new URL(`${name}.jsonl`, import.meta.url), 'utf8').replaceAll('\r\n', '\n');

  it('opens whole, and is written again as it was', () => {
    expect(stringifyScenarios(parseScenarios(text))).toBe(text);
  });

  it.each(parseScenarios(text))('$id passes', (scenario) => runScenario(scenario, headlessDriver(supplies)));

  it('replays in the inspector to the same ends', async () => {
    const inspector = createInspector(supplies);
    await inspector.load(text);
    const ends = (file) => parseScenarios(file).map(({ steps }) => steps.at(-1)[2]);
    expect(ends(inspector.export())).toMatchObject(ends(text));
  });
});
