import { filter, mergeMap, Observable } from 'rxjs';
import type { FieldEvent } from '../../../machines/field-context.js';
import type { SuggestionsEvent } from '../../../machines/suggestions.js';
import type { Binding } from '../page/binding.js';
import { catchUp } from '../streams/catch-up.js';
import { isImeKey } from '../page/person.js';
import { fromEvents, merge, retryAfterLogging } from '../page/sources.js';
import { isLocked } from '../page/tree.js';
import type { ListItem } from './items.js';
import type { ListView } from './view.js';

/** A combo box, as its streams see it. */
export interface Combo {
  readonly binding: Binding;
  /** Hears the input's events before the field's own streams do. */
  readonly host: Element;
  readonly list: HTMLElement;
  /** What is on show. */
  readonly view: ListView;
}

export type ComboEvent = SuggestionsEvent | FieldEvent;

const OPEN = { type: 'suggestions.open' } as const;
const CLOSE = { type: 'suggestions.close' } as const;

/** Going back to the text with one of these leaves the list open. */
const CARET_KEYS = ['ArrowLeft', 'ArrowRight', 'Home', 'End'];

function* pick({ binding }: Combo, { value }: ListItem): Iterable<ComboEvent> {
  yield* catchUp(binding);
  if (!isLocked(binding.element)) yield { type: 'edit.pick', value };
  yield CLOSE;
}

/** The arrows go round the list. With Alt they only open and close it. */
function* arrow(combo: Combo, event: KeyboardEvent, down: boolean): Iterable<ComboEvent> {
  event.preventDefault();
  if (event.altKey) return yield down ? OPEN : CLOSE;
  yield* catchUp(combo.binding);
  if (!combo.view.items.length) yield OPEN;
  const { items, active } = combo.view;
  const next = down ? (items[active + 1] ?? items[0]) : items.at(Math.max(active, 0) - 1);
  if (next) yield { type: 'suggestions.activate', value: next.value };
}

function* command(combo: Combo, event: KeyboardEvent): Iterable<ComboEvent> {
  const { key, ctrlKey, metaKey, shiftKey } = event;
  const { items, active } = combo.view;
  if (key === 'ArrowDown' || key === 'ArrowUp') {
    if (!(ctrlKey || metaKey || shiftKey)) yield* arrow(combo, event, key === 'ArrowDown');
  } else if (key === 'Enter' || key === 'Tab') {
    if (active < 0) return yield CLOSE;
    if (key === 'Enter') event.preventDefault();
    yield* pick(combo, items[active]!);
  } else if (key === 'Escape') {
    // The draft, and a dialog around the field, wait for a later Escape.
    if (items.length) {
      event.preventDefault();
      event.stopPropagation();
    }
    yield CLOSE;
  } else if (CARET_KEYS.includes(key)) yield { type: 'suggestions.release' };
}

function keys(combo: Combo): Observable<ComboEvent> {
  return fromEvents<KeyboardEvent>(combo.host, ['keydown']).pipe(
    filter((event) => !isImeKey(event) && !isLocked(combo.binding.element)),
    mergeMap((event) => command(combo, event)),
  );
}

/** Focus stays in the input through a press on the list, or the policy would act on the half-typed draft. */
function pointer(combo: Combo): Observable<ComboEvent> {
  const { list, binding } = combo;
  return merge(
    fromEvents(binding.element, ['click']).pipe(mergeMap(() => (isLocked(binding.element) ? [] : [OPEN]))),
    fromEvents(list, ['mousedown', 'click']).pipe(
      mergeMap((event) => {
        event.preventDefault();
        const index = [...list.children].findIndex((option) => option.contains(event.target as Node));
        return event.type === 'click' && index >= 0 ? pick(combo, combo.view.items[index]!) : [];
      }),
    ),
  );
}

/** What the person enters opens the list, and whatever ends an entry closes it. */
function afterFieldEvent({ runner }: Binding, event: FieldEvent | undefined): SuggestionsEvent | undefined {
  const type = event?.type ?? '';
  if (/^(blur|commit|revert|reset|edit\.(pick|step|undo|redo))$/.test(type)) return CLOSE;
  return type.startsWith('edit.') && runner.view.focused ? OPEN : undefined;
}

/** The field hears nothing of a composition until its end, and a phone's keyboard composes whole words. */
function entry({ binding }: Combo): Observable<ComboEvent> {
  const { element, runner } = binding;
  return merge(
    new Observable<ComboEvent>((subscriber) => {
      const watcher = (event: FieldEvent | undefined) => {
        const next = afterFieldEvent(binding, event);
        if (next) subscriber.next(next);
      };
      runner.watch(watcher);
      return () => runner.unwatch(watcher);
    }),
    fromEvents(element, ['input']).pipe(mergeMap(() => (binding.editPhase === 'composing' ? [OPEN] : []))),
    fromEvents(element, ['blur']).pipe(mergeMap(() => [CLOSE])),
  );
}

/** All that a person asks of a combo box's list, and through it of the field. */
export const comboEvents = (combo: Combo): Observable<ComboEvent> =>
  merge(...[keys, pointer, entry].map((stream) => stream(combo))).pipe(retryAfterLogging());
