/* global $ */
import { form } from './page.js';

// A field is described as a format's name and options, such as `['number', { locale: 'ja-JP' }]`, with any value.

const attached = (page, format, value, options = {}) =>
  page.show(
    form('<input id="field" name="entry"> <span id="message"></span>'),
    ([name, ...args], value, more) =>
      window.mount({ format: window[name](...args), value, ...more }, { message: $('#message') }),
    format,
    value ?? null,
    options,
  );

function element(page, [name, argument = {}], value, { keepTyped } = {}) {
  const { locale, ...options } = name === 'mask' ? {} : argument;
  const attributes = {
    format: name,
    locale,
    mask: name === 'mask' ? argument : undefined,
    options: JSON.stringify(options),
    value: value ?? undefined,
    'keep-typed': keepTyped,
  };
  const markup = Object.entries(attributes).flatMap(([key, text]) =>
    text === undefined ? [] : `${key}='${text}'`,
  );
  return page.show(
    form(`<fieldwright-input id="field" name="entry" ${markup.join(' ')}></fieldwright-input>`),
  );
}

/** The two ways to put a field on a page. Each is `show(page, format, value, options)`, and its form sends it as `entry`. */
export const HOSTS = [
  ['an attached input', attached],
  ['the element', element],
];
