import {
  hasDraft,
  type FieldContext,
  type FieldEvent,
  type FieldState,
} from '../../machines/field-context.js';
import { messageOf } from '../../src/field/message.js';
import { graphemes } from '../../src/text/graphemes.js';
import { endOf, startOf } from '../../src/text/selection.js';
import { toSettings, type Settings } from '../../src/field/settings.js';
import { encode, sameData, tagOf } from '../scenarios/data.js';
import { expecting } from '../scenarios/expectation.js';
import { stringifyScenarios } from '../scenarios/file.js';
import { describeOptions } from '../scenarios/options.js';
import type { Run } from '../../src/field/run.js';
import {
  KEY_EVENTS,
  KEYS,
  type Observation,
  type Scenario,
  type ScenarioOptions,
  type Step,
} from '../scenarios/scenario.js';
import type { Recorder } from './recorder.js';
import { contextOf, type Entry, type Track } from './track.js';

/** What takes the place of every secret text, whatever its length. */
export const STAND_IN = '0';

/** The options that differ between two settings. One that was taken away is `undefined`, which is stored as `null`. */
function changedOptions(before: Partial<Settings<unknown>>, after: Settings<unknown>): ScenarioOptions {
  const names = Object.keys({ ...before, ...after }) as (keyof Settings<unknown>)[];
  // An element's filters are joined to the field's in a new list each time.
  const differs = (a: unknown, b: unknown) =>
    Array.isArray(a) && Array.isArray(b)
      ? a.length !== b.length || a.some((item, at) => item !== b[at])
      : a !== b;
  const changed = names.filter(
    (name) =>
      (name as string) !== 'value' &&
      // A new format would otherwise put an end to the `locale` option.
      (differs(before[name], after[name]) ||
        (name === 'locale' && !!after.locale && before.format !== after.format)),
  );
  return describeOptions(Object.fromEntries(changed.map((name) => [name, after[name]])));
}

/** The step that sends an event again. */
export function stepFor(event: FieldEvent, { draft, settings }: FieldContext): Step | undefined {
  switch (event.type) {
    case 'focus':
    case 'blur':
      return [event.type, null];
    case 'showErrors':
      return ['insist', null];
    case 'acknowledge':
      return ['heed', null];
    case 'select': {
      const offset = (given: number) => Math.max(0, Math.min(Math.trunc(given) || 0, draft.text.length));
      return ['select', [offset(event.anchor), offset(event.head)]];
    }
    case 'edit.insert': {
      const { text, source } = event;
      const whole = source === 'paste' || source === 'drop' || source === 'compose';
      if (whole || (source === 'type' && graphemes(text).length === 1)) return [source, text];
      return ['replace', [startOf(draft.selection), endOf(draft.selection), text, source]];
    }
    case 'edit.replace':
      return ['replace', [event.from, event.to, event.text, event.source]];
    case 'edit.setText':
      return ['fill', event.text];
    case 'edit.step':
      if (event.held || Math.abs(event.count) !== 1) return [event.held ? 'hold' : 'step', event.count];
      return ['key', event.count > 0 ? 'ArrowUp' : 'ArrowDown'];
    case 'autosave':
      return ['hold', 0];
    case 'edit.pick':
      return ['pick', encode(event.value)];
    case 'setValue':
    case 'receive':
    case 'reset': {
      const { type: by, fault, adjusts } = event;
      const value = encode(event.value);
      return fault || adjusts ? ['give', { by, value, ...(fault ? { fault } : { adjusts }) }] : [by, value];
    }
    case 'follow':
      return ['follow', event.source && { value: encode(event.source.value) }];
    case 'configure': {
      const changes = changedOptions(settings, event.settings);
      // Being attached to an element is a configuration too, and most often one that changes no option.
      const isOwn = event.settings.options !== settings.options;
      return isOwn || Object.keys(changes).length ? ['configure', changes] : undefined;
    }
    case 'save.resolve':
      return ['resolve', event.value === undefined ? null : { value: encode(event.value) }];
    case 'save.reject':
      return ['reject', event.message ?? null];
    case 'save.timeout':
      return ['timeout', null];
  }
  const key = KEYS.find((name) => KEY_EVENTS[name].type === event.type);
  return key && ['key', key];
}

/** Options that cannot hold a secret. A pattern can: that of "repeat your password" is the password. */
function publicOptions(options: ScenarioOptions): ScenarioOptions {
  const kept = Object.entries(options).filter(
    ([name]) => !['value', 'min', 'max', 'usual', 'messages'].includes(name),
  );
  const plain = (item: unknown): unknown => {
    if (Array.isArray(item)) return item[0] === 'text' ? ['text'] : item.map(plain);
    return tagOf(item) === '$format' ? { $format: plain((item as { $format: unknown }).$format) } : item;
  };
  return Object.fromEntries(kept.map(([name, item]) => [name, plain(item)]));
}

/** A step without its text, its value, or the offsets that would give away a length. */
function redactStep([action, argument]: Step): Step | undefined {
  switch (action) {
    case 'select':
      return undefined;
    case 'type':
    case 'paste':
    case 'drop':
    case 'compose':
    case 'fill':
      return [action, STAND_IN];
    case 'pick':
      return ['fill', STAND_IN];
    case 'replace':
      return argument[2] ? ['paste', STAND_IN] : ['key', 'Backspace'];
    case 'setValue':
    case 'receive':
    case 'reset':
    case 'follow':
    case 'resolve':
    case 'reject':
      return [action, null];
    case 'give':
      return [argument.by, null];
    case 'configure':
      return [action, publicOptions(argument)];
    default:
      return [action, argument] as Step;
  }
}

/** A run's deletions as one, and then its keys. */
function runSteps({ base, start, deletionRefused, keys }: Run): Step[] {
  const steps: Step[] = deletionRefused || start.text !== base.text ? [['key', 'Backspace']] : [];
  for (const { source, text } of keys) {
    const last = steps.at(-1);
    if (source === 'type' && last?.[0] === 'type') steps[steps.length - 1] = ['type', last[1] + text];
    else steps.push([source, text]);
  }
  return steps;
}

/** The steps that bring a new field to where a recording starts, once its oldest entries have been dropped. */
function leadIn({ focused, draft, run, edited, handed, saving, source }: FieldContext): Step[] {
  // A run is typed again, since its keys decide what the next one means.
  const { text, selection } = run?.base ?? draft;
  const drafted = edited || !!handed;
  const steps: (Step | false)[] = [
    !!source && ['follow', { value: encode(source.value) }],
    (focused || drafted) && ['focus', null],
    (drafted || (!!run && text !== draft.text)) && ['fill', text],
    (focused || !!run) && ['select', [selection.anchor, selection.head]],
    ...(run ? runSteps(run) : []),
    drafted && !!saving && !edited && ['key', 'Enter'],
    drafted && !focused && ['blur', null],
  ];
  return steps.filter((step) => !!step);
}

/** A step that expects what happened. An adjustment and a message are mentioned where they come or go. */
function recorded(step: Step, { before, after }: Entry): Step {
  const [was, { adjusted, message, ...rest }] = [before, after].map(
    (snapshot) => expecting(step, snapshot.value as FieldState, contextOf(snapshot))[2]!,
  ) as [Observation, Observation];
  const expected = {
    ...rest,
    ...(!sameData(adjusted, was.adjusted) && { adjusted }),
    ...(message !== was.message && { message }),
  };
  return [step[0], step[1], expected] as Step;
}

/** Whether a new field with the same options and value would be in the same place. */
function atRest({ before }: Entry): boolean {
  const context = contextOf(before);
  return (
    before.value === 'idle' && !hasDraft(context) && !context.asTyped && !context.run && !messageOf(context)
  );
}

/** A blur may bring a policy of its own, as when a hidden input's draft is discarded, and a pasted cell a commit. A step cannot. */
function inSteps(step: Step, { event, before, after }: Entry): Step[] {
  if (event.commits && !contextOf(after).edited)
    return [[step[0], step[1]] as Step, ['key', 'Enter', step[2]!]];
  if (event.type !== 'blur' || !event.policy) return [step];
  const { policy } = contextOf(before).settings;
  return [['configure', { policy: event.policy }], step, ['configure', { policy }]];
}

function scenarioOf({ name, entries }: Track, redacted: boolean): Scenario {
  const kept = entries.slice(Math.max(0, entries.findIndex(atRest)));
  const first = contextOf(kept[0]!.before);
  const { textLimit } = toSettings({ format: first.settings.format });
  const field = {
    ...changedOptions({ textLimit }, first.settings),
    ...(first.value !== null && { value: encode(first.value) }),
  };

  const steps = leadIn(first).flatMap((step) => {
    const written = redacted ? redactStep(step) : step;
    return written ? [written] : [];
  });
  for (const entry of kept) {
    const { event, before, after } = entry;
    const state = after.value as FieldState;
    const step = stepFor(event as FieldEvent, contextOf(before));
    const hidden = step && redacted && redactStep(step);
    if (step && !redacted) steps.push(...inSteps(recorded(step, entry), entry));
    if (!hidden) continue;
    // A run of keys becomes one, so that their number does not give away a length.
    if (hidden[0] === steps.at(-1)?.[0] && hidden[0] !== 'configure' && hidden[1] === steps.at(-1)![1])
      if (hidden[0] === 'type' || hidden[1] === 'Backspace') steps.pop();
    steps.push(...inSteps([hidden[0], hidden[1], { state }] as unknown as Step, entry));
  }
  return redacted ? { id: name, redacted, field: publicOptions(field), steps } : { id: name, field, steps };
}

/** What was recorded, as the text of a scenario file in which each step expects what happened. */
export function exportScenarios(tracks: readonly Track[], recorder: Recorder): string {
  recorder.findElements();
  return stringifyScenarios(tracks.map((track) => scenarioOf(track, recorder.hides(track))));
}
