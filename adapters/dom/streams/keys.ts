import { filter, map, mergeMap, scan, take, type Observable } from 'rxjs';
import type { FieldEvent } from '../../../machines/field-context.js';
import type { Binding } from '../page/binding.js';
import { isImeKey } from '../page/person.js';
import { isActive, isLocked } from '../page/tree.js';
import { catchUp, selectedAgain } from './catch-up.js';
import type { On } from './events-by-type.js';
import { concat, fromEvents } from '../page/sources.js';

/** Windows reports AltGr as Ctrl with Alt. */
const isShortcut = (event: KeyboardEvent): boolean => (event.ctrlKey || event.metaKey) && !event.altKey;

/** Keys that type or delete reach the field through `input`. Chromium's autofill sends a `keydown` with no key. */
const isCommand = (event: KeyboardEvent): boolean =>
  !!event.key &&
  !isImeKey(event) &&
  (isShortcut(event) || (event.key.length > 1 && event.key !== 'Backspace'));

/** The letter of a shortcut. A layout with no Latin letters falls back on the key's place. */
const letterOf = ({ key, code }: KeyboardEvent): string =>
  /^[ -~]$/.test(key) ? key.toLowerCase() : (/^Key(.)/.exec(code)?.[1]?.toLowerCase() ?? '');

function historyEvent(event: KeyboardEvent): FieldEvent | undefined {
  const letter = letterOf(event);
  if (letter === 'z') return { type: event.shiftKey ? 'edit.redo' : 'edit.undo' };
  return letter === 'y' && event.ctrlKey ? { type: 'edit.redo' } : undefined;
}

/** In a textarea the arrows move between lines, and in a combo box they belong to its list. */
function stepEvent({ element, runner }: Binding, key: string): FieldEvent | undefined {
  const { format, stepper, pageSteps = 10 } = runner.view.settings;
  const count = { ArrowUp: 1, ArrowDown: -1, PageUp: pageSteps, PageDown: -pageSteps }[key];
  if (!count || !(stepper ?? format.step) || element.matches('textarea,[list],[role~=combobox]'))
    return undefined;
  return { type: 'edit.step', count: Math.round(count) };
}

/** A key straight after an arrow may be meant for a datalist's popup. No browser says when that is open. */
interface Press {
  readonly event?: KeyboardEvent;
  readonly afterArrow?: boolean;
}

const follow = ({ event: before }: Press, event: KeyboardEvent): Press => ({
  event,
  afterArrow: /^Arrow(Up|Down)/.test(before?.key ?? ''),
});

/** Whether a key may be meant for a datalist's popup. */
const isInList = ({ element }: Binding, { afterArrow }: Press): boolean =>
  !!afterArrow && !!(element as HTMLInputElement).list;

function* command(binding: Binding, event: KeyboardEvent, inList: boolean): Iterable<FieldEvent> {
  const { element, runner } = binding;
  yield* catchUp(binding);
  if (isLocked(element)) return;
  if (event.key === 'Enter') {
    if (!inList && (element.localName === 'input' || isShortcut(event))) yield { type: 'commit' };
  } else if (event.key === 'Escape') {
    // An open list closes first.
    if (element.getAttribute('aria-expanded') === 'true') return;
    if (inList) return;
    // One Escape discards the draft, and only the next closes a dialog around the field.
    if (runner.view.edited) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
    yield { type: 'revert' };
  } else if (isShortcut(event) && letterOf(event) === 'a') {
    // Where all is selected already, no event will tell that it has been selected again.
    yield* selectedAgain(binding);
  } else {
    const bare = !event.altKey && !event.shiftKey;
    const asked = isShortcut(event) ? historyEvent(event) : bare ? stepEvent(binding, event.key) : undefined;
    if (!asked) return;
    event.preventDefault();
    yield asked;
  }
}

/** Enter, Escape, the arrows, and undo and redo, for which the browser sends nothing once its own history is empty. */
export function keys(binding: Binding, on: On): Observable<FieldEvent> {
  return on<KeyboardEvent>('keydown', 'input', 'blur').pipe(
    scan(follow, {}),
    filter(({ event }) => isCommand(event!)),
    mergeMap((press) => {
      const inList = isInList(binding, press);
      const now = command(binding, press.event!, inList);
      if (!inList || press.event!.key !== 'Enter' || isLocked(binding.element)) return now;
      // WebKit sends the Enter that picks an option before the pick, so a commit has to wait for the key's release.
      return concat(
        now,
        fromEvents(binding.element, ['keyup']).pipe(
          take(1),
          map((): FieldEvent => ({ type: 'commit' })),
        ),
      );
    }),
  );
}

/** Ctrl with the wheel zooms, and so does a pinch on a touchpad. */
const isTurn = ({ ctrlKey, deltaX, deltaY }: WheelEvent): boolean =>
  !ctrlKey && Math.abs(deltaY) > Math.abs(deltaX);

export function wheel(binding: Binding, on: On): Observable<FieldEvent> {
  const { element } = binding;
  return on<WheelEvent>('wheel').pipe(
    filter((event) => isTurn(event) && isActive(element) && !isLocked(element)),
    mergeMap(function* (event) {
      const step = stepEvent(binding, event.deltaY < 0 ? 'ArrowUp' : 'ArrowDown');
      if (!step) return;
      event.preventDefault();
      yield* catchUp(binding);
      yield step;
    }),
  );
}
