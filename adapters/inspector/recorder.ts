import type { AnyEventObject, AnyMachineSnapshot, AnyTransitionDefinition, InspectionEvent } from 'xstate';
import type { FieldContext } from '../../machines/field-context.js';
import { fieldMachine } from '../../machines/field.js';
import { attachedIn, holdsSecret, settingsAt } from './elements.js';

export type Redaction = 'secrets' | 'all' | 'none';

/** How many disposed fields stay in the list. */
const MAX_STOPPED = 20;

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

/** What has been recorded of one actor. Texts are kept as they are, and hidden on the way out. */
export interface Track {
  name: string;
  readonly isField: boolean;
  /** It replays a loaded scenario. */
  readonly loaded: boolean;
  /** Never empty. */
  readonly entries: Entry[];
  /** Once true it stays so, since "show password" changes an input's type. */
  secret: boolean;
  stopped: boolean;
  element?: WeakRef<Element>;
}

export const contextOf = ({ context }: AnyMachineSnapshot) => context as FieldContext;
export const latestOf = ({ entries }: Track): Entry => entries.at(-1)!;

export class Recorder {
  tracks: Track[] = [];
  /** The track that the panel should turn to. A new object is a new request. */
  attention: { readonly track: Track } | undefined;
  disposed = false;
  readonly listeners = new Set<() => void>();
  /** The documents that panels have been mounted in. */
  readonly documents = new Set<Document>();
  readonly #byActor = new WeakMap<object, Track>();
  readonly #taken = new WeakMap<object, AnyTransitionDefinition[]>();
  #made = 0;
  #searchQueued = false;

  constructor(
    readonly limit: number,
    readonly redact: Redaction,
  ) {}

  hides(track: Track): boolean {
    return this.redact === 'all' || (this.redact === 'secrets' && track.secret);
  }

  /** Records an inspection event, and gives the track that it added an entry to. */
  hear(inspection: InspectionEvent, loaded = false): Track | undefined {
    const { actorRef: actor } = inspection;
    if (this.disposed) return undefined;
    if (inspection.type === '@xstate.microstep')
      this.#taken.set(actor, [...(this.#taken.get(actor) ?? []), ...inspection._transitions]);
    if (inspection.type !== '@xstate.snapshot' || !('machine' in inspection.snapshot)) return undefined;

    const { event } = inspection;
    const after = inspection.snapshot as AnyMachineSnapshot;
    const track = this.#byActor.get(actor) ?? this.#open(actor, after, loaded);
    const last = track.entries.at(-1);
    const taken = this.#taken.get(actor) ?? [];
    this.#taken.delete(actor);
    if (event.type !== 'xstate.stop' || !last) {
      track.entries.push({
        number: last ? last.number + 1 : 0,
        event,
        before: last?.after ?? after,
        after,
        taken,
      });
      if (track.entries.length > this.limit && !loaded) track.entries.shift();
    }
    if (track.isField) this.#watchSecrecy(track, !last);
    if (after.status !== 'active' && !loaded) this.#retire(track);
    if (track.isField && !loaded) this.#follow(track, event);
    this.changed();
    return track;
  }

  #open(actor: InspectionEvent['actorRef'], { machine }: AnyMachineSnapshot, loaded: boolean): Track {
    const { id, sessionId } = actor as typeof actor & { readonly id?: string };
    const name = id && id !== sessionId ? id : `${machine.id} ${++this.#made}`;
    const track = {
      name,
      isField: machine.root === fieldMachine.root,
      loaded,
      entries: [],
      secret: false,
      stopped: false,
    };
    this.#byActor.set(actor, track);
    this.tracks.push(track);
    return track;
  }

  /** Follows the person. If leaving the last field did something, that stays on show until they edit this one. */
  #follow(track: Track, { type }: AnyEventObject): void {
    const last = this.attention && latestOf(this.attention.track);
    const lingers = last?.event.type === 'blur' && last.taken.some(({ target }) => target);
    const edits = type.startsWith('edit.') && contextOf(latestOf(track).after).focused;
    if (edits || (type === 'focus' && !lingers)) this.attention = { track };
  }

  #retire(track: Track): void {
    track.stopped = true;
    const stopped = this.tracks.filter((other) => other.stopped);
    if (stopped.length > MAX_STOPPED) this.tracks = this.tracks.filter((other) => other !== stopped[0]);
  }

  /**
   * The field's settings say whether it is secret, whoever attached it. Its element is asked as well, since a page may
   * change that at any time, and asked while the text arrives, since it may be gone by the time of an export.
   */
  #watchSecrecy(track: Track, isNew: boolean): void {
    const { before, after, event } = latestOf(track);
    track.secret ||= contextOf(after).settings.secret;
    if (track.loaded || track.secret) return;
    const element = track.element?.deref();
    if (element && settingsAt(element) === contextOf(before).settings) track.secret = holdsSecret(element);
    else if (!isNew && event.type !== 'configure') this.findElements();
    else if (!this.#searchQueued) {
      // Fields are made and configured by the dozen, and one search serves them all.
      this.#searchQueued = true;
      queueMicrotask(() => {
        this.#searchQueued = false;
        this.findElements();
      });
    }
  }

  /** Matches the page's attached elements with tracks, and notes which of them hold secrets. */
  findElements(): void {
    const documents = new Set([globalThis.document, ...this.documents].filter(Boolean));
    if (!documents.size) return;
    const bySettings = new Map<object | undefined, Track>();
    for (const track of this.tracks.filter(({ isField }) => isField)) {
      // While an event is being heard, the adapter still has the context from before it.
      const { before, after } = latestOf(track);
      bySettings.set(contextOf(before).settings, track).set(contextOf(after).settings, track);
    }
    for (const element of [...documents].flatMap((root) => [...attachedIn(root)])) {
      const track = bySettings.get(settingsAt(element));
      if (!track) continue;
      if (track.element?.deref() !== element) track.element = new WeakRef(element);
      track.secret ||= holdsSecret(element);
    }
  }

  changed(): void {
    for (const listener of this.listeners) listener();
  }

  dispose(): void {
    this.disposed = true;
    for (const { entries } of this.tracks) entries.length = 0;
    this.tracks = [];
    this.attention = undefined;
    this.documents.clear();
  }
}
