import { excerpt, sameData } from '../../scenarios/data.js';
import type { FormDescription } from './description.js';

/** How a form has broken its promise. Shrinking keeps a path only while it fails in the same `kind` of way. */
export interface Fault {
  readonly kind: string;
  readonly sentence: string;
}

/** A member of a payload, by its own name or by a path. */
export function memberOf(payload: unknown, name: string): unknown {
  const data = Object(payload) as Record<string, unknown>;
  return name in data ? data[name] : name.split('.').reduce<unknown>((part, key) => Object(part)[key], data);
}

/** What a form should send, as far as that follows from what the user has done. */
export class Expectation {
  /** The members whose value is known. */
  readonly #values = new Map<string, unknown>();
  /** The fields that hold an invalid sample. Once one has stopped a submit, it may have discarded that. */
  readonly wrong = new Map<string, { readonly text: string; hasStopped: boolean }>();
  /** The fields that are known to be acceptable. */
  readonly #valid = new Set<string>();

  /** `untouched` is what the form sends before any entry, if it does. */
  constructor(
    readonly form: FormDescription,
    readonly untouched: unknown,
  ) {
    this.reset();
  }

  reset(): void {
    for (const known of [this.#values, this.wrong, this.#valid]) known.clear();
    if (this.untouched === undefined) return;
    for (const name of Object.keys(this.form.fields)) {
      this.#values.set(name, memberOf(this.untouched, name));
      this.#valid.add(name);
    }
  }

  /** Whether a submit has to send the form. */
  get isComplete(): boolean {
    return this.#valid.size === Object.keys(this.form.fields).length;
  }

  /** Whether a form that would not be sent as it was first shown is still like that. */
  get isUnfilled(): boolean {
    return this.untouched === undefined && !this.#valid.size && !this.wrong.size;
  }

  /** Calls a member's derivation, and notes what it reads. It has no result if one of those is not known. */
  #derive(name: string): { reads: Set<string>; result?: { value: unknown } } {
    const reads = new Set<string>();
    const values = new Proxy(Object.fromEntries(this.#values), {
      get: (known, key: string) => (reads.add(key), known[key]),
    });
    const isKnown = () => [...reads].every((key) => this.#values.has(key));
    try {
      const value = this.form.derived![name]!(values);
      return isKnown() ? { reads, result: { value } } : { reads };
    } catch (error) {
      if (isKnown()) throw error;
      return { reads };
    }
  }

  /** Carries a change on to the fields that are derived from it, but never back to one that it came from. */
  #spread(from: string, passed = new Set([from])): void {
    for (const name of Object.keys(this.form.derived ?? {})) {
      if (passed.has(name) || !Object.hasOwn(this.form.fields, name)) continue;
      const { reads, result } = this.#derive(name);
      if (!reads.has(from)) continue;
      // A link may replace an invalid draft, or leave it.
      const wrong = this.wrong.get(name);
      if (wrong) wrong.hasStopped = true;
      if (result && !wrong) this.#values.set(name, result.value);
      else this.#values.delete(name);
      this.#spread(name, passed.add(name));
    }
  }

  enter(name: string, text: string): void {
    const { valid } = this.form.fields[name]!;
    if (Object.hasOwn(valid, text)) {
      const isSame = this.#values.has(name) && sameData(this.#values.get(name), valid[text]);
      this.wrong.delete(name);
      this.#valid.add(name);
      this.#values.set(name, valid[text]);
      if (!isSame) this.#spread(name);
    } else {
      this.wrong.set(name, { text, hasStopped: false });
      this.#valid.delete(name);
      this.#values.delete(name);
      this.#spread(name);
    }
  }

  /** The first member of a payload that is not what it should be. */
  faultIn(payload: unknown): Fault | undefined {
    const { fields, derived = {} } = this.form;
    const computed = Object.keys(derived).filter((name) => !Object.hasOwn(fields, name));
    for (const name of computed) {
      const { result } = this.#derive(name);
      if (result) this.#values.set(name, result.value);
    }
    const expected = [...this.#values];
    for (const name of computed) this.#values.delete(name);
    for (const [name, value] of expected) {
      const sent = memberOf(payload, name);
      if (!sameData(value, sent))
        return {
          kind: `value ${name}`,
          sentence: `"${name}" was sent as ${excerpt(sent)}, and should be ${excerpt(value)}.`,
        };
    }
    return undefined;
  }
}
