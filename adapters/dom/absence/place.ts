import type { Subscription } from 'rxjs';
import type { FieldEvent } from '../../../machines/field-context.js';
import type { Trigger } from '../../../machines/submit.js';
import { sameValue } from '../../../src/field/guard.js';
import type { Notices } from '../../field/notices.js';
import type { FieldRunner, Place } from '../../field/runner.js';
import { noticeObstacle } from '../../submit/member.js';
import { sourcesIn, type PageMember, type Scope } from '../forms/submit-members.js';
import type { Binding } from '../page/binding.js';
import { personAt } from '../page/person.js';
import { isHidden } from '../page/tree.js';
import { placeCorner, sayOfPage, showInCorner, type CornerNote } from '../presenter/corner.js';
import { Surroundings } from './surroundings.js';

/** Past this many inputs that have been removed with a notice, the page forgets the oldest. */
const MOST_REMOVED = 100;

/** A field's host, for as long as the field lives. */
const hosts = new WeakMap<object, Binding['host']>();

const removedFrom = (document: Document) =>
  [...sourcesIn(document)].filter((each): each is InputPlace => each instanceof InputPlace && each.isRemoved);

/**
 * A tab, a virtual row or a cell editor takes an input away, and with it the place for its message and its say in a
 * submit. This stands in for it. It holds the input and the field weakly.
 */
export class InputPlace implements Place {
  readonly #runner: WeakRef<FieldRunner<unknown>>;
  readonly #notices: Notices;
  readonly #document: Document;
  #binding: WeakRef<Binding> | undefined;
  #around: Surroundings | undefined;
  /** Runs only while the field has something that would be lost with its input. */
  #watch: Subscription | undefined;
  /** The latest message in the corner. It is shown once, and after that only at a stopped submit. */
  #note: CornerNote | undefined;

  constructor(binding: Binding) {
    const { runner, host, element } = binding;
    [this.#runner, this.#binding] = [new WeakRef(runner), new WeakRef(binding)];
    [this.#notices, this.#document] = [runner.notices, element.ownerDocument];
    hosts.set(runner, host);
    // A framework gives an input its value and its label in the same script.
    const inherit = () => removedFrom(this.#document).forEach((each) => each.#bequeath(binding));
    if (sourcesIn(this.#document).size > 1) queueMicrotask(() => this.#binding && inherit());
  }

  trigger(): Trigger {
    return personAt(this.#binding?.deref()?.element.ownerDocument ?? this.#document).trigger;
  }

  get isRemoved(): boolean {
    return !!this.#around && !this.#binding?.deref()?.element.isConnected;
  }

  get #absence(): Notices['absence'] {
    const input = this.#binding?.deref()?.element;
    return this.isRemoved ? 'removed' : input?.isConnected && isHidden(input) ? 'hidden' : undefined;
  }

  get #hasNews(): boolean {
    const runner = this.#runner.deref();
    const { focused, edited, verdict } = runner?.view ?? {};
    // An error that the user has left has a description and a live region, which must go with the input.
    const isLeft = !focused && (edited || (this.#around && verdict?.error)) && !this.#notices.absence;
    return !!(this.#notices.current || runner?.isSaving || isLeft) && !runner?.disposed;
  }

  #remember(): Surroundings | undefined {
    const binding = this.#binding?.deref();
    return binding?.element.isConnected ? (this.#around = new Surroundings(binding)) : this.#around;
  }

  /** A component's input may stay in the page for a transition. Any other that stays is the page's again. */
  detach({ element, host }: Binding): void {
    this.#startWatching();
    this.#binding = undefined;
    // An input that is only being moved is attached again before this.
    queueMicrotask(() => (element.isConnected && !host.holdsValue ? this.forget() : this.review()));
  }

  #startWatching(): void {
    if (this.#watch || !this.#hasNews || !this.#remember()) return;
    const sources = sourcesIn(this.#document).add(this);
    this.#watch = this.#around!.watch(this.#binding?.deref()?.element, () => this.review());
    this.#watch.add(() => sources.delete(this));
  }

  review(event?: FieldEvent): void {
    const [binding, notices] = [this.#binding?.deref(), this.#notices];
    if (event && !binding) return void (this.#watch && queueMicrotask(() => this.review()));
    if (event?.type === 'focus') this.#remember();
    // Keys need nothing. An input that has just gone keeps focus until its blur, which may yet commit the draft.
    if (binding?.runner.view.focused && (/^edit|select/.test(`${event?.type}`) || this.isRemoved)) return;
    if (binding) this.#startWatching();
    if (this.#watch || (binding && notices.absence)) this.#follow(this.#absence);
    const around = this.#around!;
    if (!this.#watch || !this.#hasNews || around.isDeserted) return this.#release();

    const message = notices.absence && notices.current?.error.message;
    if (message !== this.#note?.message) this.#show(around.isInClosedDialog ? undefined : message);
    const stops = notices.stops({ by: 'script' }) && !around.isOrphaned;
    if (!this.#note?.isRead || (stops && around.hasSubmit)) return placeCorner(around.near);
    this.#note.shown.unsubscribe();
    // `checkFields` can still ask for a notice that has no form and no button.
    if (!stops && this.isRemoved) this.#release();
  }

  #follow(absence: Notices['absence']): void {
    const [binding, notices, before] = [this.#binding?.deref(), this.#notices, this.#notices.absence];
    if (absence === before) return;
    notices.absence = absence;
    if (absence) binding?.presenter.clear();
    else binding?.refresh();
    if (!before && personAt(this.#document).isCancelling(this.#around!.ancestors())) return this.#dismiss();
    this.#runner.deref()?.setAbsence(absence);
    if (!before) notices.send({ type: 'leave', trigger: this.trigger() });
    for (const oldest of removedFrom(this.#document).slice(0, -MOST_REMOVED)) oldest.#release();
  }

  #show(message: string | undefined, hasStopped = false): void {
    const on = { read: () => this.review(), dismiss: () => this.#dismiss(true) };
    this.#note?.shown.unsubscribe();
    this.#note = message ? showInCorner(this.#around!, message, on, hasStopped) : undefined;
  }

  showStop(message: string, { by }: Trigger, isFirst: boolean): void {
    const [binding, says] = [this.#binding?.deref(), isFirst && by !== 'script'];
    if (this.#absence && this.#remember()) {
      this.#startWatching();
      return this.#show(this.#notices.current?.error.message ?? message, says);
    }
    if (isFirst && by === 'user') {
      binding?.element.focus();
      binding?.element.scrollIntoView?.({ block: 'nearest' });
    }
    binding?.presenter.showNote();
    if (says) binding?.presenter.sayStopped();
  }

  showWait(): Subscription | undefined {
    const note = this.#around && showInCorner(this.#around, sayOfPage('page.saving', this.#around.speaker));
    this.#watch?.add(note?.shown);
    return note?.shown;
  }

  reaches(root: Node, button?: Element): boolean {
    return (this.#around ?? this.#remember())?.reaches(root, button) ?? true;
  }

  membersIn({ root, button }: Scope): PageMember[] {
    if (this.isRemoved) this.review();
    if (!this.isRemoved || !this.#watch || !this.reaches(root, button)) return [];
    const [runner, notices, dismiss] = [this.#runner.deref(), this.#notices, () => this.#dismiss()];
    const obstacle = (trigger: Trigger) => noticeObstacle(notices, trigger);
    return [{ runner, notices, place: this, dismiss, obstacle, takesOver: hosts.get(runner!)?.takesOver }];
  }

  /** An input that takes this one's place inherits the notice if it holds the same value, and otherwise ends it. */
  #bequeath(heir: Binding): void {
    if (!this.#around!.isTakenBy(heir)) return;
    this.review();
    const [notice, { view, notices }] = [this.#notices.current, heir.runner];
    if (!this.#watch || !notice) return;
    const isFree = !view.edited && !heir.runner.isSaving && !notices.current && !this.#around!.isOrphaned;
    if (!isFree || !sameValue(view.settings, notice.value, view.value)) return this.#release();
    notices.adopt(this.#notices);
    heir.runner.send({ type: 'setValue', value: view.value, inherits: notice.data });
    this.#dismiss();
  }

  /** Ends the notice, and drops the draft that it is about. A hidden input may come back, so some of its drafts stay. */
  #dismiss(byButton = false): void {
    const { edited, verdict } = this.#runner.deref()?.view ?? {};
    if (!this.isRemoved && edited && (byButton || !verdict!.error)) return;
    this.#release();
    this.#runner.deref()?.send({ type: 'revert' });
  }

  /** Takes the note away, and has no more say in the page's submits. A form library may still ask the field itself. */
  #release(): void {
    this.#watch = void this.#watch?.unsubscribe();
    this.#note = void this.#note?.shown.unsubscribe();
  }

  forget(): void {
    this.#around = void this.#release();
    if (this.#runner.deref()?.place === this) this.#runner.deref()!.setAbsence(undefined);
  }
}
