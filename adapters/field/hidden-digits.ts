import { hidesDigits, type FieldEvent, type FieldView } from '../../machines/field-context.js';
import { inDevelopment } from '../../src/messages/mistakes.js';

const named = /* @__PURE__ */ new WeakSet<object>();

/** Warns the programmer, once for each field, of a value of theirs that would be sent with more digits than are shown. */
export function nameHiddenDigits<T>(runner: { readonly view: FieldView<T> }, event?: FieldEvent<T>): void {
  inDevelopment(() => {
    const { value, settings } = runner.view;
    const isGiven = !event || /^(setValue|receive|reset|save.resolve)$/.test(event.type);
    if (!isGiven || named.has(runner) || !hidesDigits(value, settings)) return;
    named.add(runner);
    const subject = settings.secret ? 'a value' : `the value ${String(value)}`;
    console.warn(`fieldwright: ${subject} has digits that are not shown, but are sent. Round it with fit().`);
  });
}
