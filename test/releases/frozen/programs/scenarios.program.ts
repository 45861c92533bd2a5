import { parseScenarios, runScenario, stringifyScenarios } from 'fieldwright/testing';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';

const played = new Set<string>();

describe.each(readdirSync('scenarios'))('%s', (name) => {
  const text = readFileSync(`scenarios/${name}`, 'utf8');
  const lines = text.trim().split('\n');

  it('opens whole', () => {
    const written = stringifyScenarios(parseScenarios(text)).trim().split('\n');
    expect(written.map((line) => JSON.parse(line))).toEqual(lines.map((line) => JSON.parse(line)));
  });

  // A line that several releases saved is played once.
  const fresh = lines.filter((line) => !played.has(line));
  for (const line of fresh) played.add(line);

  it.each(fresh.map((line) => [JSON.parse(line).id, line]))('passes %s', async (_, line) => {
    await expect(runScenario(parseScenarios(line)[0])).resolves.toBeUndefined();
  });
});
