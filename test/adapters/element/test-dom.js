import userEvent from '@testing-library/user-event';
import 'fieldwright/element';
import { expect, it } from 'vitest';

function render() {
  document.body.innerHTML = `<form><label for="price">Price</label>
    <fieldwright-input id="price" name="price" format="number" locale="de-DE" max="5000" value="1234.5" spinner></fieldwright-input>
    <button>Send</button></form>`;
  const [form, element] = [document.querySelector('form'), document.querySelector('fieldwright-input')];
  const sent = [];
  form.addEventListener(
    'submit',
    (event) => (event.preventDefault(), sent.push(new FormData(form).get('price'))),
  );
  return { form, element, input: element.shadowRoot.querySelector('input'), sent };
}

/** The element in a DOM that has no form-associated custom elements. */
export function inTestDom() {
  it('shows its value, is named by its label and sends the plain value', () => {
    const { form, input } = render();
    expect([input.value, input.getAttribute('aria-label'), new FormData(form).get('price')]).toEqual([
      '1.234,5',
      'Price',
      '1234.5',
    ]);
  });

  it('takes keys, submits on Enter and resets', async () => {
    const { form, element, input, sent } = render();
    await userEvent.tripleClick(input);
    await userEvent.keyboard('4321,5{Enter}');
    expect([input.value, element.value, sent]).toEqual(['4.321,5', 4321.5, ['4321.5']]);
    form.reset();
    expect(element.value).toBe(1234.5);
  });

  it('picks a suggestion', async () => {
    const { element, input, sent } = render();
    element.suggestions = [10, 2500];
    await userEvent.tripleClick(input);
    await userEvent.keyboard('2{ArrowDown}{Enter}');
    expect([input.value, element.value, sent]).toEqual(['2.500', 2500, []]);
  });

  it('does not submit an invalid draft', async () => {
    const { element, input, sent } = render();
    await userEvent.tripleClick(input);
    await userEvent.keyboard('9000{Enter}');
    expect([sent, element.checkValidity(), element.validationMessage]).toEqual([
      [],
      false,
      'Enter 5.000 or less.',
    ]);
  });
}
