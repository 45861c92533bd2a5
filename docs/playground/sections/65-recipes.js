import { BehaviorSubject } from 'rxjs';
import { h } from '../markup.js';
import '../recipes.css';
import { editableCell } from '../recipes/cell-editor.js';
import { fiveDigits } from '../recipes/digits.js';
import { integerField } from '../recipes/integer.js';
import { okWhileValid } from '../recipes/ok-button.js';
import { consolePrompt } from '../recipes/prompt.js';
import { selectedIndex } from '../recipes/selected-index.js';
import { templateMenu } from '../recipes/template-menu.js';
import { verifier } from '../recipes/verifier.js';

const sources = import.meta.glob('../recipes/*.js', { eager: true, query: '?raw', import: 'default' });

const button = (text, click) => h('button', { type: 'button', click }, text);
const row = (...children) => h('div', { class: 'row' }, ...children);

/** A recipe at work, above the file that runs it. `mount` is given the card's parts, and returns the controls. */
function recipe(name, title, hint, mount, tag = 'input') {
  const input = h(tag, { 'aria-label': title, autocomplete: 'off', spellcheck: 'false' });
  const output = h('output');
  const message = h('p', { class: 'message' });
  const save = (value) => output.append(`Saved ${value}. `);
  return h(
    'article',
    { class: 'card recipe', id: `recipe-${name}` },
    h('header', {}, title),
    h('p', { class: 'hint' }, hint),
    ...mount({ input, message, output, save }),
    message,
    output,
    h('details', {}, h('summary', {}, 'Code'), h('pre', {}, sources[`../recipes/${name}.js`])),
  );
}

/** Mounts a recipe that needs nothing but the input and its message. */
const alone =
  (setUp) =>
  ({ input, message }) => {
    setUp(input, message);
    return [row(input)];
  };

function mountIndex({ input, message, output }) {
  const items$ = new BehaviorSubject(['A', 'B', 'C']);
  const resize = (by) => {
    const length = Math.max(0, Math.min(items$.value.length + by, 26));
    items$.next(Array.from({ length }, (_, index) => String.fromCharCode(65 + index)));
  };
  selectedIndex(input, message, items$, (items, index) => {
    output.value = items.map((item, at) => (at === index ? `[${item}]` : item)).join(' ');
  });
  return [
    row(
      input,
      button('Add', () => resize(1)),
      button('Remove', () => resize(-1)),
    ),
  ];
}

function mountTable() {
  const rows = Object.entries({ Bolts: 1200, Nuts: 45 }).map(([name, count]) => {
    const [cell, message] = [h('td'), h('p', { class: 'message' })];
    editableCell(cell, message, name, count);
    return h('tr', {}, h('th', { scope: 'row' }, name, message), cell);
  });
  return [h('table', {}, h('tbody', {}, ...rows))];
}

export default {
  title: 'Recipes',
  intro: 'The classic Swing and JavaFX examples. Each card shows the code that it runs.',
  cards: [
    recipe(
      'integer',
      'An integer with negatives',
      'Minus turns the sign wherever the caret is. Try 1.5.',
      alone(integerField),
    ),
    recipe('digits', 'At most five digits', 'The group mark is not counted.', alone(fiveDigits)),
    recipe('ok-button', 'OK only while valid', 'From 1 to 8.', ({ input, message, save }) => {
      const ok = button('OK');
      okWhileValid(input, message, ok, save);
      return [row(input, ok)];
    }),
    recipe(
      'verifier',
      'A verifier that keeps focus',
      'From 18 to 120. OK never saves the old value in place of a bad one.',
      ({ input, message, save }) => {
        const [ok, cancel] = [button('OK'), button('Cancel')];
        verifier(input, message, ok, cancel, save);
        return [row(input, ok, cancel)];
      },
    ),
    recipe(
      'template-menu',
      'A template from a menu',
      'The digits in the blank stay when the fruit changes.',
      ({ input }) => {
        const menu = h(
          'select',
          { 'aria-label': 'Fruit' },
          ...['apple', 'banana', 'cherry'].map((fruit) => h('option', {}, fruit)),
        );
        templateMenu(input, menu);
        return [row(menu, input)];
      },
    ),
    recipe(
      'prompt',
      'A console prompt',
      'Enter locks the line, and the page counts its characters.',
      alone((area) => consolePrompt(area, (command) => [...command].length)),
      'textarea',
    ),
    recipe('selected-index', 'An index in a changing list', 'It is -1 while the list is empty.', mountIndex),
    recipe(
      'cell-editor',
      'A cell editor',
      'Go to a number and start typing. Enter keeps it, and Escape does not.',
      mountTable,
    ),
  ],
};
