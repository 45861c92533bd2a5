import type { Environment } from '../../src/field/settings.js';
import { hasLanguages } from '../../src/messages/languages.js';
import type { Binding } from './page/binding.js';
import { globalsOf, languageOf } from './page/tree.js';
import { lengthFilter } from './display/constraints.js';
import type { Display } from './display/display.js';
import type { Markup } from './display/appearance.js';

// What a field learns from the element that it is attached to.

const devices = new WeakMap<object, Markup['device']>();

function deviceOf(view: typeof globalThis): Markup['device'] {
  if (!devices.has(view)) devices.set(view, /iPhone|iPod|Android/.exec(view.navigator?.userAgent ?? '')?.[0]);
  return devices.get(view);
}

export function markupOf({ element, options }: Binding, { attributes }: Display): Markup {
  const length = (name: string) => {
    const limit = parseInt(attributes.theirs(name) ?? '');
    return limit >= 0 ? limit : undefined;
  };
  return {
    multiline: element.localName === 'textarea',
    combobox: element.hasAttribute('list') || attributes.theirs('role') === 'combobox',
    device: deviceOf(globalsOf(element)),
    // A component's props may hold a `hint` text of its own.
    hint: options.hint === true,
    mantine: element.ownerDocument.documentElement?.hasAttribute('data-mantine-color-scheme'),
    maxlength: length('maxlength'),
    minlength: length('minlength'),
    pattern: attributes.theirs('pattern') ?? undefined,
    required: attributes.theirs('required') !== null,
  };
}

/** New environment for a field, or `undefined` if it has the right ones. Most fields never need any. */
export function environmentFor(binding: Binding, display: Display): Environment | undefined {
  const { element, runner, options, host } = binding;
  const had = runner.settings.environment ?? {};
  const speaks = hasLanguages() || options.hint || host.control;
  const lang = speaks ? languageOf(element) : had.lang;
  const autocomplete = element.getAttribute('autocomplete');
  // A password is still a secret while a "show" button has made its type `text`.
  const secret = had.secret || /password/i.test(element.type + autocomplete) || undefined;
  const confidential = had.confidential || /\bcc-|one-time-code/i.test(`${autocomplete}`) || undefined;
  const limited = display.markup.maxlength !== undefined;
  const flags = { lang, secret, confidential, parts: options.parts === true || undefined };
  const isSame = Object.entries(flags).every(([name, flag]) => flag === had[name as keyof Environment]);
  if (isSame && limited === !!had.filters) return undefined;
  return { ...flags, filters: limited ? [lengthFilter(() => [runner.view, display.markup])] : undefined };
}
