import { userEvent } from '@testing-library/user-event';
import { readFileSync } from 'node:fs';
import { show } from './person';

/** The markup of a sample, such as `forms/submit`. */
export const markupOf = (sample: string) => readFileSync(`manual/${sample}.html`, 'utf8');

/** Shows a sample's markup, and waits for its elements to start. */
export async function showSample(sample: string) {
  show(markupOf(sample));
  await Promise.resolve();
}

export const textOf = (selector: string) => document.querySelector(selector)!.textContent;

export const inputs = () => [...document.querySelectorAll('input')].filter(({ type }) => type !== 'hidden');

export const button = (text: string) =>
  [...document.querySelectorAll('button')].find((each) => each.textContent?.trim() === text)!;

export const click = (text: string) => userEvent.click(button(text));

/** What a form sends. A browser tells the page of each `FormData` that it makes, and jsdom does not. */
export function valuesOf(form: HTMLFormElement) {
  const formData = new FormData(form);
  form.dispatchEvent(Object.assign(new Event('formdata', { bubbles: true }), { formData }));
  return Object.fromEntries(formData);
}

/** Gives a list that grows by what the page's form sends at each submit. */
export function submits() {
  const sent: object[] = [];
  const form = document.querySelector('form')!;
  form.addEventListener('submit', (event) => {
    if (!event.defaultPrevented) sent.push(valuesOf(form));
    event.preventDefault();
  });
  return sent;
}
