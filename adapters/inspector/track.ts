import type { AnyEventObject, AnyMachineSnapshot, AnyTransitionDefinition } from 'xstate';
import type { FieldContext } from '../../machines/field-context.js';

/** One event and all that it did. */
export interface Entry {
  readonly number: number;
  readonly event: AnyEventObject;
  readonly before: AnyMachineSnapshot;
  readonly after: AnyMachineSnapshot;
  /** In order, with those out of states that were only passed through. */
  readonly taken: readonly AnyTransitionDefinition[];
  /** How a loaded scenario's expectations differ from what happened. */
  differences?: readonly string[];
}

/**
 * What has been recorded of one actor. A field's notices share a track, and so do the page's submits. Texts are kept
 * as they are, and hidden on the way out.
 */
export interface Track {
  name: string;
  readonly isField: boolean;
  /** The field whose notices these are. */
  readonly owner?: Track | undefined;
  /** It replays a loaded scenario. */
  readonly loaded: boolean;
  /** That scenario was redacted, and still has stand-ins for its texts. */
  hasStandIns?: boolean;
  /** Never empty. */
  readonly entries: Entry[];
  /** Once true it stays so, since "show password" changes an input's type. */
  secret: boolean;
  stopped: boolean;
  element?: WeakRef<Element>;
}

export const contextOf = ({ context }: AnyMachineSnapshot) => context as FieldContext;
export const latestOf = ({ entries }: Track): Entry => entries.at(-1)!;
export const titleOfTrack = ({ name, owner }: Track): string => (owner ? `${owner.name}: notice` : name);

/** The states that an entry has entered, in order, as dotted paths. */
export const enteredBy = ({ taken }: Entry): string[] =>
  taken.flatMap(({ target = [] }) => target.map(({ path }) => path.join('.')));
