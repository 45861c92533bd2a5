import { escapeRegExp } from '../../../src/text/escape.js';
import type { FormDescription } from './description.js';
import type { FormPage } from './driver.js';
import { halvesOf, inWords, STRAY_KEY, type FormStep } from './steps.js';

const POLL = 5;

const sleep = (time: number) => new Promise((resolve) => setTimeout(resolve, time));

/** Asks until the answer is yes, or the time is up. */
export async function within(time: number, ask: () => Promise<unknown>): Promise<boolean> {
  for (const end = Date.now() + time; !(await ask()); await sleep(POLL)) if (Date.now() >= end) return false;
  return true;
}

/** Takes steps in a page, and keeps a record of them that a person can follow. */
export class FormUser {
  readonly done: string[] = [];

  constructor(
    readonly page: FormPage,
    readonly form: FormDescription,
    readonly timeout: number,
  ) {}

  /** A label around its input may come to hold the input's message too, so then its start has to do. */
  async #byLabel(name: string, act: (label: string | RegExp) => Promise<boolean>): Promise<boolean> {
    const { label } = this.form.fields[name]!;
    const longer = Object.values(this.form.fields).filter(
      (other) => other.label.startsWith(label) && other.label !== label,
    );
    const start = new RegExp(
      `^\\s*${longer.map((other) => `(?!${escapeRegExp(other.label)})`).join('')}${escapeRegExp(label)}`,
    );
    return (await act(label)) || act(start);
  }

  isInvalid(name: string): Promise<boolean> {
    return this.#byLabel(name, (label) => this.page.isInvalid(label));
  }

  async #select(name: string): Promise<void> {
    const select = () => this.#byLabel(name, (label) => this.page.select(label));
    for (const action of Object.keys(this.form.actions ?? {})) {
      if (await select()) return;
      await this.take(['action', action]);
    }
    if (!(await within(this.timeout, select)))
      throw new Error(`No input on show has the label "${this.form.fields[name]!.label}".`);
  }

  async #click(name: string, count: 1 | 2 = 1): Promise<void> {
    if (!(await within(this.timeout, () => this.page.click(name, count))))
      throw new Error(`No button on show has the name "${name}".`);
  }

  async #enter(how: 'type' | 'paste' | 'slip', text: string): Promise<unknown> {
    const { page } = this;
    if (!text) return page.press('Backspace');
    if (how !== 'slip') return page[how](text);
    const [first, rest] = halvesOf(text);
    await page.type(first + STRAY_KEY);
    await page.press('Backspace');
    return rest && page.type(rest);
  }

  async take(step: FormStep): Promise<unknown> {
    const { page, form } = this;
    if (step.length === 3) await this.#select(step[1]);
    this.done.push(inWords(step, form));
    if (step.length === 3) return this.#enter(step[0], step[2]);
    if (step[0] === 'action') {
      const action = form.actions![step[1]]!;
      return typeof action === 'function' ? action() : this.#click(action.click);
    }
    if (step[0] === 'tab' || step[0] === 'enter') return page.press(step[0] === 'tab' ? 'Tab' : 'Enter');
    return step[0] === 'reset'
      ? this.#click(form.reset!)
      : this.#click(form.submit, step[0] === 'submit' ? 1 : 2);
  }
}
