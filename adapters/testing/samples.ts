import { excerpt } from '../scenarios/data.js';
import type { Model } from './model.js';

export interface Samples {
  /** Texts that the field should accept. At least one is needed, and two with different values reach the most. */
  readonly valid: readonly string[];
  /** Texts that the field should not accept. With none, the state `invalid` may be out of reach. */
  readonly invalid?: readonly string[] | undefined;
}

export interface Sample {
  readonly text: string;
  readonly value: unknown;
  /** The text does not even become a draft. */
  readonly refused: boolean;
}

export interface JudgedSamples {
  readonly valid: readonly Sample[];
  readonly invalid: readonly Sample[];
}

export function checkTexts(name: string, texts: unknown): void {
  if (!Array.isArray(texts) || !texts.every((text) => typeof text === 'string'))
    throw new TypeError(`"${name}" must be an array of sample texts, got ${excerpt(texts)}.`);
}

/** Gives each sample to the field whole, and throws an error that names all those that are not as claimed. */
export function judgeSamples({ start, advance }: Model, { valid, invalid = [] }: Samples): JudgedSamples {
  checkTexts('valid', valid);
  checkTexts('invalid', invalid);
  if (!valid.length) throw new TypeError('"valid" needs at least one sample text.');
  const focused = advance(start, [['focus', null]]);
  const faults: string[] = [];
  const judge = (text: string, claimed: boolean): Sample => {
    const { verdict, lastRefusal: refusal } = advance(focused, [['fill', text]]).snapshot.context;
    const objection =
      refusal?.message ?? (verdict.error && `${verdict.error.code}: ${verdict.error.message}`);
    if (claimed && objection !== null)
      faults.push(`${excerpt(text)} is given as valid, but is not (${objection})`);
    if (!claimed && objection === null)
      faults.push(`${excerpt(text)} is given as invalid, but reads as ${excerpt(verdict.value)}`);
    return { text, value: verdict.value, refused: !!refusal };
  };
  const judged = {
    valid: valid.map((text) => judge(text, true)),
    // Only the first few are used at every state, and an invalid draft reaches more than a refusal.
    invalid: invalid.map((text) => judge(text, false)).sort((a, b) => +a.refused - +b.refused),
  };
  if (faults.length) throw new Error(['Some samples are not as claimed:', ...faults].join('\n  '));
  return judged;
}
