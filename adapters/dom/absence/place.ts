import { Subscription } from 'rxjs';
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
import { placeCorner, sayOfPage, showInCorner } from '../presenter/corner.js';
import { readingTime } from '../presenter/note.js';
import { Surroundings } from './surroundings.js';

/** Past this many inputs that have been removed with a notice, the page forgets the oldest. */
const MOST_REMOVED = 100;

/** A field's host, for as long as the field lives. */
const hosts = new WeakMap<object, Binding['host']>();

type CornerNote = { readonly message: string; readonly shown: Subscription; isRead?: true };

const removedFrom = (document: Document) =>
  [...sourcesIn(document)].filter(
    (each): each is InputPlace => each instanceof InputPlace && each.absence === 'removed',
  );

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
    if (removedFrom(this.#document).length)
      queueMicrotask(() =>
        removedFrom(this.#document).forEach((each) => this.#binding && each.#bequeath(binding)),
      );
  }

  trigger(): Trigger {
    return personAt(this.#binding?.deref()?.element.ownerDocument ?? this.#document).trigger;
  }

  get absence(): Notices['absence'] {
    const input = this.#binding?.deref()?.element;
    return input?.isConnected ? (isHidden(input) ? 'hidden' : undefined) : this.#around && 'removed';
  }

  get #hasNews(): boolean {
    const { focused, edited, saving, verdict } = this.#runner.deref()?.context ?? {};
    // An error that the user has left has a description and a live region, which must go with the input.
    const isLeft = !focused && (edited || (this.#around && verdict?.error)) && !this.#notices.absence;
    return !!(this.#notices.current ?? saving ?? isLeft) && !this.#runner.deref()?.disposed;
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
    queueMicrotask(() => (element.isConnected && !host.holdsValue ? this.release(true) : this.review()));
  }

  #startWatching(): void {
    const around = !this.#watch && this.#hasNews && this.#remember();
    if (!around) return;
    const sources = sourcesIn(this.#document).add(this);
    this.#watch = around.watch(this.#binding?.deref()?.element, () => this.review());
    this.#watch.add(() => sources.delete(this));
  }

  review(event?: FieldEvent): void {
    const [runner, binding, notices] = [this.#runner.deref(), this.#binding?.deref(), this.#notices];
    if (event && !binding) return void (this.#watch && queueMicrotask(() => this.review()));
    if (event?.type === 'focus') this.#remember();
    // Keys need nothing. An input that has just gone keeps focus until its blur, which may yet commit the draft.
    if (
      binding &&
      runner!.context.focused &&
      (/^edit|select/.test(`${event?.type}`) || !binding.element.isConnected)
    )
      return;
    if (binding) this.#startWatching();
    if ((this.#watch || (binding && notices.absence)) && this.absence !== notices.absence)
      this.#follow(this.absence);
    if (!this.#watch || !this.#hasNews || this.#around!.isDeserted) return this.release();

    const message = (notices.absence && notices.current?.error.message) || '';
    if (message !== (this.#note?.message ?? '')) this.#show(message, false, this.#around!.isInClosedDialog);
    const stops = notices.stops({ by: 'script' }) && !this.#around!.isOrphaned;
    if (!this.#note?.isRead || (stops && this.#around!.hasSubmit)) return placeCorner(this.#around!.near);
    this.#note.shown.unsubscribe();
    // `checkFields` can still ask for a notice that has no form and no button.
    if (!stops && notices.absence === 'removed') this.release();
  }

  /** The input has gone, or is back. */
  #follow(absence: Notices['absence']): void {
    const [runner, binding, notices] = [this.#runner.deref(), this.#binding?.deref(), this.#notices];
    const [leaves, ancestors] = [!notices.absence, this.#around!.ancestors()];
    notices.absence = absence;
    if (absence) binding?.presenter.clear();
    else binding?.refresh();
    if (leaves && personAt(this.#document).isCancelling(ancestors)) return this.#dismiss();
    runner?.setAbsence(absence);
    if (leaves) notices.send({ type: 'leave', trigger: this.trigger() });
    if (absence === 'removed')
      removedFrom(this.#document)
        .at(-1 - MOST_REMOVED)
        ?.release();
  }

  #show(message: string, hasStopped: boolean, isSilent = false): void {
    this.#note?.shown.unsubscribe();
    const shown =
      message && !isSilent
        ? showInCorner(this.#around!, message, hasStopped, () => this.#dismiss(true))
        : new Subscription();
    const note: CornerNote = (this.#note = { message, shown });
    if (!message) return;
    const timer = setTimeout(() => ((note.isRead = true), this.review()), readingTime(message));
    shown.add(() => clearTimeout(timer));
  }

  showStop(message: string, { by }: Trigger, isFirst: boolean): void {
    const binding = this.#binding?.deref();
    const says = isFirst && by !== 'script';
    if (this.absence && this.#remember()) {
      this.#startWatching();
      return this.#show(this.#notices.current?.error.message ?? message, says);
    }
    if (isFirst && by === 'user') {
      binding?.element.focus();
      binding?.element.scrollIntoView?.({ block: 'nearest' });
    }
    binding?.presenter.showNote();
    if (says) binding?.presenter.voice.sayStopped();
  }

  showWait(): Subscription | undefined {
    const shown =
      this.#around && showInCorner(this.#around, sayOfPage('page.saving', this.#around.speaker), false);
    this.#watch?.add(shown);
    return shown;
  }

  reaches(root: Node, button?: Element): boolean {
    return (this.#around ?? this.#remember())?.reaches(root, button) ?? true;
  }

  membersIn({ root, button }: Scope): PageMember[] {
    if (this.absence === 'removed') this.review();
    if (this.absence !== 'removed' || !this.#watch || !this.reaches(root, button)) return [];
    const [runner, notices] = [this.#runner.deref(), this.#notices];
    const member: PageMember = {
      ...{ runner, notices, place: this },
      obstacle: (trigger) => noticeObstacle(notices, trigger),
      takesOver: (obstacle) => runner && hosts.get(runner)?.takesOver?.(obstacle),
      dismiss: () => this.#dismiss(),
    };
    return [member];
  }

  /** An input that takes this one's place inherits the notice if it holds the same value, and otherwise ends it. */
  #bequeath(heir: Binding): void {
    this.review();
    const [notice, { context, notices }] = [this.#notices.current, heir.runner];
    if (!this.#watch || !notice || !this.#around!.isTakenBy(heir)) return;
    const isFree = !context.edited && !context.saving && !notices.current && !this.#around!.isOrphaned;
    if (!isFree || !sameValue(context.settings, notice.value, context.value)) return this.release();
    notices.adopt(this.#notices);
    heir.runner.send({ type: 'setValue', value: context.value, inherits: notice.data });
    this.#dismiss();
  }

  /** Ends the notice, and drops the draft that it is about. A hidden input may come back, so some of its drafts stay. */
  #dismiss(byButton = false): void {
    const { edited, verdict } = this.#runner.deref()?.context ?? {};
    if (this.absence === 'hidden' && edited && (byButton || !verdict!.error)) return;
    this.release();
    this.#runner.deref()?.send({ type: 'revert' });
  }

  /** Takes the note away, and has no more say in the page's submits. A form library may still ask the field itself. */
  release(forGood = false): void {
    this.#watch = this.#note = void (this.#watch?.unsubscribe(), this.#note?.shown.unsubscribe());
    if (forGood) this.#around = undefined;
  }
}
