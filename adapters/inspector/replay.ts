import type { InspectionEvent } from 'xstate';
import { parseScenarios } from '../scenarios/file.js';
import type { Supplies } from '../scenarios/formats.js';
import { FieldSession } from '../scenarios/session.js';
import { withoutMissing } from '../scenarios/options.js';
import { differences } from '../scenarios/expectation.js';
import type { Scenario, ScenarioOptions } from '../scenarios/scenario.js';
import { STAND_IN } from './export.js';
import type { Recorder } from './recorder.js';
import { latestOf, type Track } from './track.js';

/** Whether nobody has put made-up texts in a redacted scenario. No stand-in leads to the states that it expects. */
const hasStandIns = ({ redacted, steps }: Scenario): boolean =>
  !!redacted &&
  steps.every(([action, text]) => !/^(type|paste|drop|compose|fill)$/.test(action) || text === STAND_IN);

/** Runs every step, even after one that differs, since that is where a bug report gets interesting. */
async function play(scenario: Scenario, recorder: Recorder, supplies: Supplies): Promise<Track> {
  const { id, field, steps } = scenario;
  let track!: Track;
  const inspect = (event: InspectionEvent) => (track = recorder.hear(event, true) ?? track);
  const missing = new Set<string>();
  const available = (options: ScenarioOptions) =>
    withoutMissing(options, supplies, (name) => missing.add(name));
  const session = new FieldSession({ ...available(field), id, inspect }, supplies);
  if (!recorder.disposed) track.hasStandIns = hasStandIns(scenario);
  const note = (lines: string[]) => {
    if (recorder.disposed || track.hasStandIns || !lines.length) return;
    latestOf(track).differences = [...(latestOf(track).differences ?? []), ...lines];
  };
  const noteMissing = () => {
    note([...missing].map((name) => `Replayed without "${name}", which the file could not hold.`));
    missing.clear();
  };
  noteMissing();
  for (const step of steps) {
    try {
      await session.perform(step[0] === 'configure' ? [step[0], available(step[1])] : step);
      noteMissing();
      note(differences(step[2] ?? {}, session.read()));
    } catch (error) {
      note([(error as Error).message]);
    }
  }
  session.close();
  return track;
}

/** Replaces the scenarios that were loaded before. A file that is refused leaves them as they are. */
export async function replay(text: string, recorder: Recorder, supplies: Supplies): Promise<void> {
  const scenarios = parseScenarios(text, supplies);
  if (!scenarios.length) throw new SyntaxError('The file holds no scenario.');
  for (const { id, field } of scenarios)
    if ('format' in field && !('format' in withoutMissing(field, supplies)))
      throw new TypeError(`The format of "${id}" could not be stored. Supply it as "format" in "options".`);
  recorder.tracks = recorder.tracks.filter(({ loaded }) => !loaded);
  let first: Track | undefined;
  for (const scenario of scenarios) {
    const track = await play(scenario, recorder, supplies);
    first ??= track;
  }
  if (first && !recorder.disposed) recorder.attention = { track: first };
  recorder.changed();
}
