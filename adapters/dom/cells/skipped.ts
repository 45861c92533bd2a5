import { Subscription } from 'rxjs';
import { initialContext } from '../../../machines/field-context.js';
import { excerpt } from '../../../src/field/notice.js';
import type { Settings } from '../../../src/field/settings.js';
import { CELLS } from '../../../src/messages/english/cells.js';
import { phrase } from '../../../src/messages/phrase.js';
import { word } from '../../../src/messages/say.js';
import { Notices } from '../../field/notices.js';
import type { Place } from '../../field/runner.js';
import { noticeObstacle } from '../../submit/member.js';
import { sourcesIn, type PageMember, type Scope } from '../forms/submit-members.js';
import { personAt } from '../page/person.js';
import { showInCorner, type CornerNote } from '../presenter/corner.js';

/** How many of the cells the note quotes. */
const QUOTED = 5;

/**
 * Tells the user of cells that were not pasted. They belong to no field, so this has a notice of its own, with a note in
 * the corner, and stops one submit. Unsubscribing ends it.
 */
export function tellSkipped(
  root: Element,
  texts: readonly string[],
  speaker: Settings<unknown>,
): Subscription {
  const quoted = texts.slice(0, QUOTED).map((text) => `“${excerpt(text, 20)}”`);
  const text = quoted.join(', ') + (texts.length > QUOTED ? ` … (${texts.length})` : '');
  const message = word(phrase(CELLS, 'cells.skipped', { text }), speaker);
  const notices = new Notices();
  notices.follow({
    ...initialContext(speaker, null),
    discardNotice: { text, reason: 'invalid', error: null },
  });

  const lifetime = new Subscription(() => note?.shown.unsubscribe());
  const dismiss = () => lifetime.unsubscribe();
  let note: CornerNote | undefined;
  function show(hasStopped: boolean): void {
    note?.shown.unsubscribe();
    const read = () => note!.shown.unsubscribe();
    note = showInCorner({ near: root, label: '', speaker }, message, { read, dismiss }, hasStopped);
  }
  const place: Place = {
    trigger: () => personAt(root.ownerDocument).trigger,
    review() {},
    showStop: (_, { by }, isFirst) => show(isFirst && by !== 'script'),
    showWait: () => undefined,
  };
  const member: PageMember = {
    notices,
    place,
    dismiss,
    obstacle: (trigger) =>
      noticeObstacle(notices, trigger) && { kind: 'notice', error: { code: 'custom', message } },
  };
  const source = {
    membersIn: (scope: Scope) =>
      root.isConnected && (scope.root.contains(root) || root.contains(scope.root)) ? [member] : [],
  };
  const sources = sourcesIn(root.ownerDocument).add(source);
  lifetime.add(() => sources.delete(source));
  show(false);
  return lifetime;
}
