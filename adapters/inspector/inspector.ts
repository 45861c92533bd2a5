import type { InspectionEvent } from 'xstate';
import { checkChoice } from '../../src/messages/mistakes.js';
import type { Supplies } from '../scenarios/formats.js';
import { exportScenarios } from './export.js';
import { mountPanel } from './panel.js';
import { Recorder, type Redaction } from './recorder.js';
import { replay } from './replay.js';

export interface InspectorOptions extends Supplies {
  /** How many timeline entries are kept for each field. The default is 200. */
  readonly limit?: number | undefined;
  /** Whose text is hidden. The default, `'secrets'`, is that of password and card fields. */
  readonly redact?: Redaction | undefined;
}

export interface Inspector {
  /** The `inspect` option for `createField` and `createForm`. */
  readonly inspect: (event: InspectionEvent) => void;
  /** Shows the panel inside an element, which it fills. Gives the function that removes it. */
  mount(element: Element): () => void;
  /** The text of a scenario file: a line for the field with this `id`, or for each field. */
  export(id?: string): string;
  /** Replays a scenario file's text on fields of the inspector's own, to be stepped through in the panel. */
  load(text: string): Promise<void>;
  /** Removes every panel and forgets what was recorded. The fields carry on. */
  dispose(): void;
}

/** Records what fields and forms do, and shows it. It sends nothing anywhere. */
export function createInspector(options: InspectorOptions = {}): Inspector {
  const { limit = 200, redact = 'secrets' } = options;
  checkChoice('redact', redact, ['secrets', 'all', 'none']);
  if (!Number.isInteger(limit) || limit < 1)
    throw new RangeError(`Option "limit" must be a whole number above zero, got ${limit}.`);
  const recorder = new Recorder(limit, redact);
  const panels = new Set<() => void>();
  const load = (text: string) => replay(text, recorder, options);

  return {
    inspect: (event) => void recorder.hear(event),
    mount(element) {
      if (element?.nodeType !== 1) throw new TypeError(`mount() needs an element, got ${String(element)}.`);
      if (recorder.disposed) throw new Error('This inspector has been disposed. Create a new one.');
      const remove = mountPanel(element, recorder, load);
      const unmount = () => void (panels.delete(unmount) && remove());
      panels.add(unmount);
      return unmount;
    },
    export(id) {
      const fields = recorder.tracks.filter(
        ({ isField, name }) => isField && (id === undefined || name === id),
      );
      if (id !== undefined && !fields.length) throw new RangeError(`No field has the id "${id}".`);
      return exportScenarios(fields, recorder);
    },
    load,
    dispose() {
      for (const unmount of panels) unmount();
      recorder.dispose();
    },
  };
}
