import { adoptValue, type Configuration } from '../../src/field/settings.js';
import { RULES } from '../../src/messages/english/rules.js';
import { phrase } from '../../src/messages/phrase.js';
import { word } from '../../src/messages/say.js';
import { same } from '../../src/values/order.js';
import { intersect, isFraction, type Bounds } from '../../src/values/range.js';
import { runnerOf, type Field } from '../field/field.js';
import type { Cell } from './cell.js';

/**
 * Narrows a field's own rules by a property's, so that a value which the property would not take is an invalid
 * draft rather than a write that goes missing. Gives the way to restore them.
 */
export function handOverRules<T>(field: Field<T>, cell: Cell<T>): { update(): void; restore(): void } {
  const runner = runnerOf(field);
  const { min, max, required } = runner.settings;
  let handed: (Bounds<T> & { required: boolean }) | undefined;
  /** The field's own validator, while one that also asks for a whole number stands in for it. */
  let own: Pick<Configuration<T>, 'validate'> | undefined;

  function validateWhole(value: T) {
    if (isFraction(value)) return word(phrase(RULES, 'property.whole'), runner.settings);
    const validate = own?.validate;
    return validate && ('~standard' in validate ? validate['~standard'].validate(value) : validate(value));
  }

  function askForWhole(whole: boolean): void {
    const { validate } = runner.settings;
    if (whole === !!own) return;
    const replaced = own;
    own = whole ? { validate } : undefined;
    if (whole) field.configure({ validate: validateWhole as Configuration<T>['validate'] });
    else if (validate === validateWhole) field.configure(replaced!);
  }

  return {
    update() {
      const { format } = runner.settings;
      const adopt = (bound: T | undefined, name: string) =>
        bound === Infinity || bound === -Infinity
          ? undefined
          : (adoptValue(format, bound, name) ?? undefined);
      const { allowed } = cell;
      const theirs = { min: adopt(allowed.min, 'min'), max: adopt(allowed.max, 'max') };
      const next = { ...intersect(format, [{ min, max }, theirs]), required: !!required || !cell.allowsNull };
      const unchanged =
        handed?.required === next.required &&
        same(format, handed.min, next.min) &&
        same(format, handed.max, next.max);
      if (!unchanged) field.configure((handed = next));
      askForWhole(cell.needsWhole);
    },
    restore() {
      field.configure({ min, max, required });
      askForWhole(false);
    },
  };
}
