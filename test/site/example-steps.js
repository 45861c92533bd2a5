import { expect } from 'vitest';

// The steps of which the examples' cases are made. Each is a function of the reader.

const controlOf = ({ page }, name) =>
  ['textbox', 'spinbutton', 'combobox', 'slider']
    .map((role) => page.getByRole(role, { name, exact: !(name instanceof RegExp) }))
    .reduce((all, next) => all.or(next));

/** Goes on typing where the caret is. */
export const types = (keys) => (reader) => reader.strikes(keys);

/** Types over the whole text of the input with this label. */
export const enters = (name, keys) => async (reader) => {
  await controlOf(reader, name).focus();
  await reader.presses('ControlOrMeta+a');
  await reader.strikes(keys);
};

export const pastes = (name, text) => async (reader) => {
  await enters(name, '')(reader);
  await reader.pastes(text);
  await reader.presses('Tab');
};

export const reloads = async ({ page }) => {
  await page.reload();
  await page.waitForSelector('#bar');
};

export const presses = (key) => (reader) => reader.presses(key);
export const clicks = (name) => (reader) => reader.page.getByText(name, { exact: true }).first().click();
export const clicksOn = (selector) => (reader) => reader.clicks(selector);
export const chooses = (label) => (reader) => reader.page.locator('select').selectOption({ label });

/** The lines that an example shows: its text, each input as `[text]`, each value as `name: value`, and what has focus. */
function linesOfPage() {
  const roots = [
    document,
    ...[...document.querySelectorAll('fieldwright-input')].map((each) => each.shadowRoot),
  ];
  const all = (selector) => roots.flatMap((root) => [...root.querySelectorAll(selector)]);
  const { activeElement } = document;
  return [
    ...document.body.innerText.split(/[\n\t]/),
    ...all('[part~=message], [part~=option], output, #saved').map((part) => part.textContent),
    ...all('[part=guide]').map(({ dataset }) => `guide: ${dataset.rest}`),
    ...all('input:not([type=hidden]), textarea, select').map(({ value }) => `[${value}]`),
    ...all('.readout').map(({ dataset, lastChild }) => `${dataset.name}: ${lastChild.textContent}`),
    ...all('button:disabled').map((button) => `disabled: ${button.ariaLabel ?? button.textContent}`),
    ...all('datalist option').map(({ value }) => `option: ${value}`),
    ...all('[placeholder]').map(({ placeholder }) => `placeholder: ${placeholder}`),
    `focus: ${activeElement.value ?? activeElement.textContent}`,
  ].map((line) => line.replace(/[\u00a0\u202f]/g, ' ').trim());
}

const matcherOf = (line) => (line instanceof RegExp ? expect.stringMatching(line) : line);

/** Waits for whole lines, or for lines that match. */
export const sees =
  (...lines) =>
  (reader) =>
    expect
      .poll(async () => (await reader.run(linesOfPage)).filter(Boolean))
      .toEqual(expect.arrayContaining(lines.map(matcherOf)));

export const doesNotSee = (line) => async (reader) =>
  expect(await reader.run(linesOfPage)).not.toContainEqual(matcherOf(line));
