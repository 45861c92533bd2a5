import { mountLanguageSwitch } from './language.js';
import { h, slug } from './markup.js';
import { mountPolicySwitch } from './policy.js';

// Each file in sections/ exports `{ title, intro, cards }`, and its number gives its place on the page.
const sections = Object.values(import.meta.glob('./sections/*.js', { eager: true, import: 'default' }));

mountPolicySwitch(document.querySelector('#policy'), document.querySelector('#policy-effect'));
for (const { title, intro, cards } of sections) {
  const id = `section-${slug(title)}`;
  document.querySelector('#contents').append(h('a', { href: `#${id}` }, title));
  document
    .querySelector('main')
    .append(
      h('section', { id }, h('h2', {}, title), h('p', {}, intro), h('div', { class: 'cards' }, ...cards)),
    );
}
mountLanguageSwitch(document.querySelector('#language'));
