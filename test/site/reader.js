import axe from 'axe-core';
import { afterEach, beforeAll, expect, inject } from 'vitest';
import { usePerson } from '../browser/person.js';

const KEYS = {
  '⌫': 'Backspace',
  '⎋': 'Escape',
  '\t': 'Tab',
  '↑': 'ArrowUp',
  '↓': 'ArrowDown',
  '←': 'ArrowLeft',
  '→': 'ArrowRight',
  '⇱': 'Home',
  '⇲': 'End',
};

/** An example is a part of its page, which has the heading and the landmarks. */
export const AS_A_PART = {
  rules: Object.fromEntries(
    ['region', 'landmark-one-main', 'page-has-heading-one'].map((rule) => [rule, { enabled: false }]),
  ),
};

/**
 * A person who reads the built site. A console error or warning, a file that is not found, and a request to any other
 * place each fail the test that caused it.
 */
export function useReader() {
  const person = usePerson('');
  const site = inject('site');
  const complaints = [];

  beforeAll(async () => {
    const answer = await fetch(site);
    if (!answer.ok) throw new Error(`The site was not built. ${await answer.text()}`);
    const { page } = person;
    page.on('console', (line) => /error|warning/.test(line.type()) && complaints.push(line.text()));
    page.on('request', (request) => {
      if (!/^(data:|blob:|http:\/\/127\.0\.0\.1:)/.test(request.url())) complaints.push(request.url());
    });
  });
  afterEach(() => expect(complaints.splice(0)).toEqual([]));

  return Object.assign(person, {
    site,

    /** Opens a page of the manual, and waits until its script has taken over. */
    async reads(path, origin = site) {
      await person.page.goto(origin + path);
      await person.page.waitForFunction(() => document.querySelector('#app').__vue_app__);
    },

    async opensExample(id) {
      await person.page.goto(`${site}examples/${id}.html`);
      await person.page.waitForSelector('#bar');
    },

    /** Types a text in which signs such as `⌫` and `↑` stand for their keys. */
    async strikes(keys) {
      for (const part of keys.split(new RegExp(`([${Object.keys(KEYS).join('')}])`)))
        await (part in KEYS ? person.presses(KEYS[part]) : person.types(part));
    },

    /** What axe objects to in the page itself, by all its rules or by some. */
    async violations(rules) {
      if (!(await person.run(() => 'axe' in window))) await person.run(axe.source);
      const options = { iframes: false, preload: false, resultTypes: ['violations'], ...rules };
      return person.run(async (given) => {
        const { violations } = await window.axe.run(given);
        return violations.flatMap(({ id, nodes }) =>
          nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)} ${failureSummary}`),
        );
      }, options);
    },

    overflows: () =>
      person.run(() => document.documentElement.scrollWidth > document.documentElement.clientWidth),
  });
}
