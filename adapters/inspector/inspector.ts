import type { InspectionEvent } from 'xstate';
import { checkChoice } from '../../src/messages/mistakes.js';
import type { Supplies } from '../scenarios/formats.js';
import { exportScenarios } from './export.js';
import { mountPanel } from './panel.js';
import { Recorder, type Redaction } from './recorder.js';
import { replay } from './replay.js';
import { watchFields } from './watch.js';

/** The options of `createInspector`. `formats` and `options` are for the files that it loads. */
export interface InspectorOptions extends Supplies {
  /** How many timeline entries are kept for each field. The default is 200. */
  readonly limit?: number | undefined;
  /**
   * Whose text is hidden: `'secrets'`, the default, is that of password and card fields. The others are `'all'`
   * and `'none'`.
   */
  readonly redact?: Redaction | undefined;
}

/** A recording of fields and forms, and the panels that show it. */
export interface Inspector {
  /** The `inspect` option for `createField`, `createForm` or any XState 5 actor. */
  readonly inspect: (event: InspectionEvent) => void;
  /**
   * Records the fields that are attached under `root`, and any that a user enters there later. It needs no option on
   * them, so it serves the custom element too. Gives the function that stops looking for more.
   */
  watch(root: Element | Document | ShadowRoot): () => void;
  /**
   * Shows the panel inside an element, which it fills. About 800 by 900 pixels suits it. Gives the function
   * that removes it.
   */
  mount(element: Element): () => void;
  /** The text of a scenario file: a line for the field with this `id`, or for each field. */
  export(id?: string): string;
  /**
   * Replays a scenario file's text on fields of the inspector's own, to be stepped through in the panel. It
   * rejects a malformed file with the line and the cause.
   */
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
  const inspect = (event: InspectionEvent) => void recorder.hear(event);
  const load = (text: string) => replay(text, recorder, options);
  /** What removes each panel and ends each watch. */
  const cleanups = new Set<() => void>();

  function untilDisposed(start: () => () => void): () => void {
    if (recorder.disposed) throw new Error('This inspector has been disposed. Create a new one.');
    const end = start();
    const cleanUp = () => void (cleanups.delete(cleanUp) && end());
    cleanups.add(cleanUp);
    return cleanUp;
  }

  return {
    inspect,
    watch(root) {
      if (typeof root?.querySelectorAll !== 'function')
        throw new TypeError(`watch() needs an element or a document, got ${String(root)}.`);
      return untilDisposed(() => watchFields(root, recorder, inspect));
    },
    mount(element) {
      if (element?.nodeType !== 1) throw new TypeError(`mount() needs an element, got ${String(element)}.`);
      return untilDisposed(() => mountPanel(element, recorder, load));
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
      for (const cleanUp of cleanups) cleanUp();
      recorder.dispose();
    },
  };
}
