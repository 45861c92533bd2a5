import { parseScenarios, runScenario, stringifyScenarios } from 'fieldwright/testing';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';

const FOLDER = 'c5dbba0/scenarios';

describe.each(readdirSync(FOLDER))('%s', (name) => {
  const text = readFileSync(`${FOLDER}/${name}`, 'utf8');
  const lines = text.trim().split('\n');

  it('opens whole', () => {
    const written = stringifyScenarios(parseScenarios(text)).trim().split('\n');
    expect(written.map((line) => JSON.parse(line))).toEqual(lines.map((line) => JSON.parse(line)));
  });

  it.each(lines.map((line) => [JSON.parse(line).id, line]))('passes %s', async (_, line) => {
    await expect(runScenario(parseScenarios(line)[0])).resolves.toBeUndefined();
  });
});
