import type { OnSave } from '../host.js';

/**
 * Takes the place of `fetch`. It shows what it is sent, and gives the form back with those values in it, as a server
 * would. `answer` makes the response of that markup.
 */
export function standInServer(markup: string, onSave: OnSave, answer: (form: string) => Response) {
  window.fetch = async (_, request) => {
    const values = Object.fromEntries(new URLSearchParams(String(request?.body)));
    const page = new DOMParser().parseFromString(markup, 'text/html');
    for (const input of page.querySelectorAll('input')) input.setAttribute('value', values[input.name] ?? '');
    onSave(values);
    return answer(page.body.innerHTML);
  };
}
