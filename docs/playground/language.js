import * as locales from 'fieldwright/locales';
import { h } from './markup.js';

const { addLanguages, ...packs } = locales;
addLanguages(...Object.values(packs));

const RIGHT_TO_LEFT = ['ar', 'he'];
const PROSE = 'h1, h2, p:not(.message), a, label, legend, button, output, dl, .state, #dock';

/** A card that is about one locale's spelling, such as the Thai date, keeps to it. */
const isOwn = (locale) => !!locale && new Intl.Locale(locale).language !== 'en';

const followers = [];

/** Puts a field under the page's language switch. Its message element is marked with the language that it is in. */
export function followLanguage(field, format, message) {
  if (!isOwn(format?.locale)) return void followers.push((locale) => field.configure({ locale }));
  message.lang = packs[new Intl.Locale(format.locale).language]?.locale ?? 'en';
}

function followElement(element) {
  const own = element.getAttribute('locale');
  if (isOwn(own)) return;
  followers.push((chosen) => {
    const locale = chosen ?? own;
    if (locale) element.setAttribute('locale', locale);
    else element.removeAttribute('locale');
  });
}

function choose(locale) {
  document.documentElement.lang = locale ?? 'en';
  document.documentElement.dir = RIGHT_TO_LEFT.includes(locale) ? 'rtl' : 'ltr';
  for (const follow of followers) follow(locale);
}

/** Call it once the page is built. The playground's own words stay English, and are marked so. */
export function mountLanguageSwitch(select) {
  for (const prose of document.querySelectorAll(PROSE)) Object.assign(prose, { lang: 'en', dir: 'ltr' });
  document.querySelectorAll('fieldwright-input').forEach(followElement);
  for (const { locale } of Object.values(packs)) {
    const name = new Intl.DisplayNames(locale, { type: 'language' }).of(locale);
    select.append(h('option', { value: locale, lang: locale }, name));
  }
  select.addEventListener('change', () => choose(select.value || undefined));
}
