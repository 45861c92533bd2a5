import { graphemes } from '../../src/text/graphemes.js';
import { adoptValue } from '../../src/field/settings.js';
import { createField, runnerOf, type Field, type FieldOptions } from '../field/field.js';
import { decode } from './data.js';
import { observe } from './expectation.js';
import type { Supplies } from './formats.js';
import { readOptions } from './options.js';
import {
  EVENT_OF_STEP,
  SCRIPTED,
  type Key,
  type Observation,
  type ScenarioOptions,
  type Step,
} from './scenario.js';

const METHODS: Record<Key, (field: Field<unknown>) => void> = {
  Backspace: (field) => field.deleteBackward(),
  Delete: (field) => field.deleteForward(),
  Enter: (field) => field.commit(),
  Escape: (field) => field.revert(),
  ArrowUp: (field) => field.step(1),
  ArrowDown: (field) => field.step(-1),
  Undo: (field) => field.undo(),
  Redo: (field) => field.redo(),
};

/** Performs steps by calling a field's methods. Every driver uses one for the steps that no person can take. */
export class FieldSession {
  readonly field: Field<unknown>;
  readonly #supplies: Supplies;
  #call: { resolve(value: unknown): void; reject(reason: unknown): void } | undefined;
  #scripted = false;
  readonly close: () => void;

  /** Makes a field from the options, or borrows the one given, of which only a scripted `onCommit` is replaced. */
  constructor(options: ScenarioOptions, supplies: Supplies = {}, borrowed?: Field<unknown>) {
    this.#supplies = supplies;
    this.field = borrowed ?? createField(this.#read(options));
    if (!borrowed) {
      this.close = () => this.field.dispose();
      return;
    }
    const { onCommit, commitTimeout } = runnerOf(borrowed).context.settings;
    if (options.onCommit === SCRIPTED) borrowed.configure(this.#read({ onCommit: SCRIPTED }));
    this.close = () => {
      // A call left waiting would hold up the field's own for ever.
      while (this.#scripted && borrowed.getSnapshot().state === 'committing' && !runnerOf(borrowed).disposed)
        runnerOf(borrowed).send({ type: 'save.timeout' });
      if (this.#scripted) borrowed.configure({ onCommit, commitTimeout });
    };
  }

  #read(stored: ScenarioOptions): FieldOptions<unknown> {
    const options = readOptions(stored, this.#supplies);
    if ('onCommit' in options) this.#scripted = options.onCommit === SCRIPTED;
    if (options.onCommit === SCRIPTED)
      options.onCommit = () => new Promise((resolve, reject) => (this.#call = { resolve, reject }));
    // Only a step ends a scripted call, however slow the machine that runs it.
    return this.#scripted ? { ...options, commitTimeout: undefined } : options;
  }

  async #endCall([action, argument]: Step): Promise<void> {
    const call = this.#call;
    if (!call)
      throw new Error(`No call is waiting. "${action}" needs "onCommit": "${SCRIPTED}" and a commit.`);
    this.#call = undefined;
    if (action === 'resolve') call.resolve(argument ? decode(argument.value) : undefined);
    else if (action === 'reject') call.reject(argument ?? undefined);
    else runnerOf(this.field).send({ type: 'save.timeout' });
    // The field was listening to the promise first, so it has heard by the next microtask.
    await Promise.resolve();
  }

  perform(step: Step): void | Promise<void> {
    const { field } = this;
    const runner = runnerOf(field);
    const [action, argument] = step;
    const adopt = (data: unknown) => adoptValue(runner.context.settings.format, decode(data), 'value');
    switch (action) {
      case 'focus':
      case 'blur':
        return field[action]();
      case 'insist':
      case 'heed':
        return runner.send({ type: EVENT_OF_STEP[action] });
      case 'select':
        return field.select(...argument);
      case 'type':
        return graphemes(argument).forEach((key) => field.insert(key));
      case 'paste':
      case 'drop':
      case 'compose':
        return field.insert(argument, action);
      case 'fill':
        return field.setText(argument);
      case 'key':
        return METHODS[argument](field);
      case 'replace':
        return field.replace(...argument);
      case 'step':
        return field.step(argument);
      case 'hold':
        return runner.send(
          argument ? { type: 'edit.step', count: argument, held: true } : { type: 'autosave' },
        );
      case 'pick':
        return runner.send({ type: 'edit.pick', value: adopt(argument) });
      case 'setValue':
      case 'reset':
        return field[action](decode(argument));
      case 'receive':
        return runner.send({ type: action, value: adopt(argument) });
      case 'give': {
        const { by, value, ...rest } = argument;
        return runner.send({ type: by, value: adopt(value), ...rest });
      }
      case 'follow':
        return runner.send({ type: action, source: argument && { value: adopt(argument.value) } });
      case 'configure':
        return field.configure(this.#read(argument));
      case 'resolve':
      case 'reject':
      case 'timeout':
        return this.#endCall(step);
    }
  }

  read(): Required<Observation> {
    return observe(this.field.getSnapshot());
  }
}
