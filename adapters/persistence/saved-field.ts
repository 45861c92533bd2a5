import type { Snapshot } from 'xstate';
import type { Adjustment, Discarded } from '../../src/field/notice.js';
import type { FieldError } from '../../src/messages/say.js';
import type { Draft } from '../../src/text/draft.js';
import { isPlain } from '../../src/values/json.js';
import { checksumOf } from './checksum.js';
import type { StoredValue } from './stored-value.js';

// The stored format. Every release has to read all that an earlier one wrote, the members of `Draft` included.

/** The newest version that this code reads, and the one that it writes. */
export const VERSION = 1;

/** A field as JSON. It is also the persisted snapshot of a `fieldLogic` actor. Its other members are private. */
export type PersistedField = Snapshot<undefined> & {
  /** The version of the stored format. */
  readonly version: number;
};

/** Whether `onNotice` has yet to hear of a notice, has heard, or a submit has been stopped for it. */
export type NoticePhase = 'pending' | 'raised' | 'stopped';

export interface SavedField {
  /** See `formatIdOf`. */
  readonly format: string;
  readonly value: StoredValue;
  /** The text on show, with its caret. */
  readonly shown: Draft;
  /** Present if that text is not the value yet. It has no `value` if it could not be read. */
  readonly draft: { readonly value?: StoredValue; readonly error: FieldError | null } | null;
  /** The text that the user committed, unless the value is the application's. */
  readonly committed: Draft | null;
  /** Present in the state `reverted`. */
  readonly reverted: Discarded | null;
  readonly notice: {
    readonly discarded: Discarded | null;
    readonly adjusted: Adjustment | null;
    readonly phase: NoticePhase;
  } | null;
}

/** All that is stored of a secret: whether the user had changed it. */
export interface SavedSecret {
  readonly secret: 'entered' | 'untouched';
}

export function seal(saved: SavedField | SavedSecret): PersistedField {
  const data = JSON.parse(JSON.stringify({ version: VERSION, status: 'active', ...saved })) as PersistedField;
  return Object.assign(data, { checksum: checksumOf(data) });
}

export const cannotRestore = (cause: string, options?: ErrorOptions): Error =>
  new Error(`The saved field cannot be restored: ${cause}`, options);

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw cannotRestore('its JSON is cut short or damaged.', { cause });
  }
}

/** Takes what `seal` gave, or its JSON text. Throws for anything else. */
export function unseal(given: unknown): SavedField | SavedSecret {
  const sealed = typeof given === 'string' ? parse(given) : given;
  const { checksum, ...data } = isPlain(sealed) ? sealed : ({} as Record<string, unknown>);
  const { version } = data;
  if (typeof version !== 'number')
    throw cannotRestore('it has no version, so persistField() did not make it.');
  if (version > VERSION)
    throw cannotRestore(
      `version ${version} is newer than this fieldwright reads (${VERSION}). Update fieldwright.`,
    );
  if (checksum !== checksumOf(data)) throw cannotRestore('a part of it is missing or damaged.');
  return data as unknown as SavedField | SavedSecret;
}
