import { defer, filter, mergeMap, scan, switchMap, Observable, type ObservableInput } from 'rxjs';
import type { FieldEvent } from '../../../machines/field-context.js';
import { changesOf } from '../../field/stream.js';
import type { Binding } from '../page/binding.js';
import { globalsOf, isActive, isDisabled, isLocked, windowOf, withHosts } from '../page/tree.js';
import { catchUp, hasMoved, missedEdit, missedSelection, selectedAgain } from './catch-up.js';
import type { On } from './events-by-type.js';
import { afterEvent, concat, fromEvents, fromMutations, merge, nextTask } from '../page/sources.js';

/** Controls that work even while a field is keeping focus. */
const EXEMPT = '[data-fieldwright-exempt],[formnovalidate],[type=reset]';

/** Sent on the window by a field that is taking focus back, so that the field which has it does not do the same. */
const RECLAIM = 'fieldwright:reclaim';

/** An event, and what the mouse pressed if the event before it was that press. */
interface Moment {
  readonly event?: Event;
  readonly pressed?: Element | undefined;
  readonly pressing?: Element | undefined;
}

const withPress = () =>
  scan<Event, Moment>(
    ({ pressing }, event) => ({
      event,
      pressed: pressing,
      pressing: event.type === 'mousedown' ? (event.composedPath()[0] as Element) : undefined,
    }),
    {},
  );

/** Chromium's autofill sends focus and blur to fields that never have focus. */
function* enter(binding: Binding): Iterable<FieldEvent> {
  if (binding.runner.view.focused || !isActive(binding.element)) return;
  binding.refresh();
  yield* catchUp(binding);
  yield { type: 'focus' };
}

/** The wait for a selection that is made after a focus event, and has to be made in the text that was on show. */
function untilSelected(
  { element }: Binding,
  event: Event,
  pressed: Element | undefined,
): Observable<unknown> | undefined {
  if (pressed) return nextTask();
  // Chromium's `select()` reports a caret at the start until it ends. WebKit reports one at every focus, and has no `sourceCapabilities`.
  const maySelect = 'sourceCapabilities' in event && element.value && !element.selectionEnd;
  return maySelect ? afterEvent(event) : undefined;
}

/** A page in a background window gets keys from automation and no focus events, so a key counts as entering too. */
function entering(binding: Binding, on: On): Observable<FieldEvent> {
  return on('mousedown', 'focus', 'mouseup', 'keydown', 'beforeinput', 'compositionstart').pipe(
    filter(() => !binding.runner.view.focused),
    withPress(),
    filter(({ pressing }) => !pressing),
    mergeMap(({ event, pressed }) => {
      const { displayFormat, emptyText } = binding.runner.view.settings;
      const wait =
        event!.type === 'focus' && (displayFormat ?? emptyText) && untilSelected(binding, event!, pressed);
      return wait ? wait.pipe(mergeMap(() => enter(binding))) : enter(binding);
    }),
  );
}

/** Switching window or tab blurs an element that remains its document's active one. */
function leftForAnotherWindow(element: Element): boolean {
  const frame = windowOf(element)?.frameElement;
  return isActive(element) && (!frame || isActive(frame));
}

function* leaveUnlessBack({ element }: Binding): Iterable<FieldEvent> {
  if (!isActive(element)) yield { type: 'blur' };
}

function* takeFocusBack(binding: Binding, page: EventTarget): Iterable<FieldEvent> {
  const { element, runner } = binding;
  if (runner.state === 'invalid') {
    page.dispatchEvent(new (globalsOf(element).CustomEvent)(RECLAIM, { detail: element }));
    element.focus();
  }
  yield* leaveUnlessBack(binding);
}

/** What a blur means, once the field has the element's last edit. */
function leave(binding: Binding, { event, pressed }: Moment, page: EventTarget): ObservableInput<FieldEvent> {
  const { element, runner, options } = binding;
  if (leftForAnotherWindow(element)) return [];
  const invalid = runner.state === 'invalid' && !isLocked(element);
  // Safari does not focus a button when it is clicked.
  const next = pressed ?? ((event as FocusEvent).relatedTarget as Element | null);
  // That button sends the draft as it is, so it must not be discarded.
  if (invalid && pressed?.closest?.('[formnovalidate]')) return [{ type: 'blur', policy: 'COMMIT' }];
  if (!invalid || !options.keepFocus || next?.closest?.(EXEMPT)) return [{ type: 'blur' }];
  return concat<FieldEvent>(
    [{ type: 'showErrors' }],
    nextTask().pipe(mergeMap(() => takeFocusBack(binding, page))),
  );
}

/** Tells when a script's call of an element's `blur()` begins and ends, for as long as this is subscribed to. */
const aroundBlur = (element: HTMLElement, tell: (isCalled: boolean) => void) =>
  new Observable<never>(() => {
    const { blur } = element;
    const isOwn = Object.hasOwn(element, 'blur');
    element.blur = () => (tell(true), blur.call(element), tell(false));
    return () => void (isOwn ? (element.blur = blur) : Reflect.deleteProperty(element, 'blur'));
  });

/** A blur, or a removal, a move or a `disabled` attribute, each of which can take focus with no `blur`. */
function leaving(binding: Binding, on: On, page: EventTarget): Observable<FieldEvent> {
  const { element } = binding;
  const chain = withHosts(element);
  const tookIt = ({ removedNodes }: MutationRecord) =>
    [...removedNodes].some((node) => chain.some((inner) => node.contains(inner)));
  const roots = chain.map((inner) => inner.getRootNode());
  let peek: () => MutationRecord[];
  const options = { subtree: true, childList: true, attributeFilter: ['disabled'] };
  const mutations = fromMutations(element, roots, options, (given) => (peek = given));
  let isCalled = false;
  // Chromium blurs an input just before it removes or moves it, with the same event as for a call of `blur()`.
  const mayBeMove = ({ event, pressed }: Moment) =>
    event!.isTrusted && !(event as FocusEvent).relatedTarget && !pressed && !isCalled;
  const settled = (moment: Moment) =>
    mayBeMove(moment)
      ? defer(() => Promise.resolve(moment)).pipe(filter(() => !peek().some(tookIt)))
      : [moment];

  const blurs = merge(fromEvents(page, ['mousedown', 'mouseup']), on('keydown', 'blur')).pipe(
    withPress(),
    filter(({ event }) => event!.type === 'blur'),
    mergeMap(settled),
    mergeMap((moment) =>
      concat(
        missedEdit(binding),
        defer(() => leave(binding, moment, page)),
      ),
    ),
  );
  const losses = merge<unknown>(
    mutations.pipe(
      filter((records) => isDisabled(element) || (!isActive(element) && records.some(tookIt))),
      // A list that is sorted as the user types gives focus back, and the entry goes on.
      mergeMap(() =>
        element.isConnected && !isDisabled(element) ? nextTask().pipe(filter(() => !isActive(element))) : [0],
      ),
    ),
    fromEvents(page, [RECLAIM]).pipe(filter((event) => (event as CustomEvent).detail !== element)),
  ).pipe(mergeMap(() => concat<FieldEvent>(missedEdit(binding), [{ type: 'blur' }])));
  return merge(
    blurs,
    losses,
    ...chain.map((inner) => aroundBlur(inner as HTMLElement, (now) => (isCalled = now))),
  );
}

function selecting(binding: Binding, on: On, page: EventTarget): Observable<FieldEvent> {
  return merge(fromEvents(page, ['selectionchange']), on('select', 'mouseup')).pipe(
    filter(({ type }) => type !== 'selectionchange' || hasMoved(binding)),
    mergeMap(function* ({ type, isTrusted }) {
      yield* missedSelection(binding);
      // A browser also reports the selections that the field has written. A click or a script's own event is none of those.
      if (type === 'mouseup' || (type === 'select' && !isTrusted)) yield* selectedAgain(binding);
    }),
  );
}

/** Entering and leaving, and the selection in between. Only a field with focus listens to the rest of the page. */
export function focus(binding: Binding, on: On): Observable<FieldEvent> {
  const { element, runner } = binding;
  const whileFocused = changesOf(runner, () => runner.view.focused).pipe(
    switchMap((focused) => {
      const page = windowOf(element) ?? element.ownerDocument;
      return focused
        ? merge(leaving(binding, on, page), selecting(binding, on, page))
        : on('blur').pipe(mergeMap(() => missedEdit(binding)));
    }),
  );
  return merge(entering(binding, on), whileFocused);
}
