import type {
  AnyActorRef,
  AnyEventObject,
  AnyMachineSnapshot,
  AnyTransitionDefinition,
  InspectionEvent,
} from 'xstate';
import { fieldMachine } from '../../machines/field.js';
import { noticeMachine } from '../../machines/notice.js';
import { bindings } from '../dom/page/binding.js';
import { runners } from '../field/logic.js';
import type { FieldRunner } from '../field/runner.js';
import { submitsByActor } from '../submit/submit.js';
import { attachedIn, holdsSecret } from './elements.js';
import { reportOn, type SubmitReport } from './submit-report.js';
import { contextOf, enteredBy, latestOf, type Track } from './track.js';

export type Redaction = 'secrets' | 'all' | 'none';

/** How many disposed fields stay in the list. */
const MAX_STOPPED = 20;

export class Recorder {
  tracks: Track[] = [];
  /** The track that the panel should turn to. A new object is a new request. */
  attention: { readonly track: Track } | undefined;
  lastSubmit: SubmitReport | undefined;
  disposed = false;
  readonly listeners = new Set<() => void>();
  /** The documents that panels have been mounted in. */
  readonly documents = new Set<Document>();
  readonly #byActor = new WeakMap<object, Track>();
  /** A field's track by its `Notices`, which stand for it even when its input has gone. */
  readonly #byNotices = new WeakMap<object, Track>();
  /** A system that is inspected and also watched tells of each event twice. */
  readonly #heard = new WeakSet<InspectionEvent>();
  #submits: Track | undefined;
  readonly #taken = new WeakMap<object, AnyTransitionDefinition[]>();
  #made = 0;
  #searchQueued = false;

  constructor(
    readonly limit: number,
    readonly redact: Redaction,
  ) {}

  /** With no track, as for a form's own rule, there is no telling what is secret. */
  hides(track: Track | undefined): boolean {
    return this.redact === 'all' || (this.redact === 'secrets' && (track?.secret ?? true));
  }

  /** Records an inspection event, and gives the track that it added an entry to. */
  hear(inspection: InspectionEvent, loaded = false): Track | undefined {
    const { actorRef: actor } = inspection;
    if (this.disposed || this.#heard.has(inspection)) return undefined;
    this.#heard.add(inspection);
    if (inspection.type === '@xstate.microstep')
      this.#taken.set(actor, [...(this.#taken.get(actor) ?? []), ...inspection._transitions]);
    if (inspection.type !== '@xstate.snapshot' || !('machine' in inspection.snapshot)) return undefined;
    return this.#record(actor, inspection.event, inspection.snapshot as AnyMachineSnapshot, loaded);
  }

  /** Gives a running actor's track. If it is new, it starts with the present state. */
  include(actor: AnyActorRef): Track | undefined {
    const snapshot = actor.getSnapshot() as AnyMachineSnapshot;
    if (this.disposed || !('machine' in snapshot)) return undefined;
    return this.#byActor.get(actor) ?? this.#record(actor, { type: 'xstate.init' }, snapshot, false);
  }

  #record(actor: object, event: AnyEventObject, after: AnyMachineSnapshot, loaded: boolean): Track {
    const track = this.#byActor.get(actor) ?? this.#open(actor as AnyActorRef, after, loaded);
    const last = track.entries.at(-1);
    const taken = this.#taken.get(actor) ?? [];
    this.#taken.delete(actor);
    const isStart = event.type === 'xstate.init';
    // React's Strict Mode stops an actor and starts it again.
    const isRestart = isStart && last?.after === after;
    if ((event.type !== 'xstate.stop' && !isRestart) || !last) {
      const before = isStart || !last ? after : last.after;
      track.entries.push({ number: last ? last.number + 1 : 0, event, before, after, taken });
      if (track.entries.length > this.limit && !loaded) track.entries.shift();
    }
    if (track.isField) this.#watchSecrecy(track, !last);
    if (!loaded && !track.owner) this.#setStopped(track, after.status !== 'active');
    if (track.isField && !loaded) this.#follow(track, event);
    const submit = submitsByActor.get(actor);
    this.lastSubmit =
      (submit && reportOn(submit, ({ notices }) => this.#byNotices.get(notices!))) ?? this.lastSubmit;
    this.changed();
    return track;
  }

  #add(name: string, parts: Partial<Track>, at = this.tracks.length): Track {
    const track = {
      name,
      isField: false,
      loaded: false,
      entries: [],
      secret: false,
      stopped: false,
      ...parts,
    };
    this.tracks.splice(at, 0, track);
    return track;
  }

  #open(actor: AnyActorRef, { machine }: AnyMachineSnapshot, loaded: boolean): Track {
    const { id, sessionId } = actor;
    const name = id && id !== sessionId ? id : `${machine.id} ${++this.#made}`;
    const track = this.#add(name, { isField: machine.root === fieldMachine.root, loaded });
    this.#byActor.set(actor, track);
    const notices = (runners.get(actor) as FieldRunner<unknown> | undefined)?.notices;
    if (!notices || loaded) return track;
    const { inspect: another } = notices;
    notices.inspect = (other) => (another?.(other), this.#includeFor(track, other));
    this.#byNotices.set(notices, track);
    return track;
  }

  /** Records the actor of a field's notice, or of a submit that the field is in. Each is a system of its own. */
  #includeFor(field: Track, actor: AnyActorRef): void {
    if (this.disposed || this.#byActor.has(actor) || !this.tracks.includes(field)) return;
    const snapshot = actor.getSnapshot() as AnyMachineSnapshot;
    const track =
      snapshot.machine === noticeMachine
        ? (this.tracks.find(({ owner }) => owner === field) ??
          this.#add('notice', { owner: field }, this.tracks.indexOf(field) + 1))
        : (this.#submits ??= this.#add('submit', {}));
    this.#byActor.set(actor, track);
    this.#record(actor, { type: 'xstate.init' }, snapshot, false);
    actor.system.inspect((event) => this.hear(event));
  }

  /** Follows the person. If leaving the last field did something, that stays on show until they edit this one. */
  #follow(track: Track, { type }: AnyEventObject): void {
    const last = this.attention && latestOf(this.attention.track);
    const lingers = last?.event.type === 'blur' && enteredBy(last).length > 0;
    const edits = type.startsWith('edit.') && contextOf(latestOf(track).after).focused;
    if (edits || (type === 'focus' && !lingers)) this.attention = { track };
  }

  #setStopped(track: Track, stopped: boolean): void {
    track.stopped = stopped;
    const [oldest, ...others] = stopped ? this.tracks.filter((other) => other.stopped) : [];
    if (others.length >= MAX_STOPPED)
      this.tracks = this.tracks.filter((other) => (other.owner ?? other) !== oldest);
  }

  /**
   * The field's settings say whether it is secret, whoever attached it. Its element is asked as well, since a page may
   * change that at any time, and asked while the text arrives, since it may be gone by the time of an export.
   */
  #watchSecrecy(track: Track, isNew: boolean): void {
    const { after, event } = latestOf(track);
    const { secret, environment } = contextOf(after).settings;
    track.secret ||= secret || !!environment?.confidential;
    if (track.loaded || track.secret) return;
    const element = track.element?.deref();
    if (element && this.#trackAt(element) === track) track.secret = holdsSecret(element);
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

  #trackAt(element: Element): Track | undefined {
    const binding = bindings.get(element);
    return binding && this.#byNotices.get(binding.runner.notices);
  }

  /** Matches the page's attached elements with tracks, and notes which of them hold secrets. */
  findElements(): void {
    const documents = new Set([globalThis.document, ...this.documents].filter(Boolean));
    for (const element of [...documents].flatMap((root) => [...attachedIn(root)])) {
      const track = this.#trackAt(element);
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
    this.attention = this.lastSubmit = undefined;
    this.documents.clear();
  }
}
