// @vitest-environment jsdom
import * as library from '@testing-library/react';
import * as events from '@testing-library/user-event';
import { number } from 'fieldwright';
import * as adapter from 'fieldwright/react';
import { useFieldController } from 'fieldwright/react-hook-form';
import * as react from 'react';
import { useForm } from 'react-hook-form';
import * as runtime from 'react/jsx-runtime';
import ts from 'typescript';
import * as vitest from 'vitest';
import manual from '../../../docs/testing-library.md?raw';

const { cleanup, render, screen } = library;
const { createElement: h, useState } = react;
const { afterEach, describe, expect, it } = vitest;

afterEach(cleanup);

describe("the manual's test", () => {
  const modules = {
    '@testing-library/react': library,
    '@testing-library/user-event': events,
    'fieldwright/react': adapter,
    'react/jsx-runtime': runtime,
    react,
    vitest,
  };
  const compilerOptions = { module: 'commonjs', target: 'es2022', jsx: 'react-jsx' };
  const { outputText } = ts.transpileModule(/```tsx([^]*?)```/.exec(manual)[1], { compilerOptions });
  new Function('require', 'exports', outputText)((name) => modules[name], {});
});

const options = { format: number({ locale: 'en-US' }), max: 5000 };

function Plain({ save }) {
  const [isShown, setShown] = useState(true);
  const input = h(adapter.FieldInput, { options, 'aria-label': 'Amount', defaultValue: 100 });
  const hide = h('button', { type: 'button', onClick: () => setShown(false) }, 'Hide');
  return h('form', { noValidate: true, action: save }, isShown && input, hide, h('button', null, 'Save'));
}

function Hooked({ save }) {
  const { control, handleSubmit } = useForm({ defaultValues: { amount: 100 } });
  const { inputProps, fieldState } = useFieldController({ control, name: 'amount', ...options });
  const parts = [
    h('input', { 'aria-label': 'Amount', ...inputProps }),
    h('p', null, fieldState.error?.message),
  ];
  return h('form', { noValidate: true, onSubmit: handleSubmit(save) }, ...parts, h('button', null, 'Save'));
}

async function enters(App, keys) {
  const [user, save] = [events.userEvent.setup(), vitest.vi.fn()];
  render(h(App, { save }));
  await user.tripleClick(screen.getByLabelText('Amount'));
  await user.keyboard(keys);
  return { user, save };
}

async function expectNothingLeft() {
  cleanup();
  expect(document.body.innerHTML).toBe('');
  await new Promise((done) => setTimeout(done, 20));
  expect(document.body.innerHTML).toBe('');
}

describe.each([Plain, Hooked])('%o', (App) => {
  it.each([
    ['9000', /5,000 or less/],
    ['5k', /“5k”/],
  ])(
    'has the message for %s once after a failed submit, with no role, and leaves nothing',
    async (keys, message) => {
      const { user, save } = await enters(App, keys);
      await user.click(screen.getByText('Save'));
      expect([screen.getAllByText(message).length, screen.queryAllByRole('status'), save.mock.calls]).toEqual(
        [1, [], []],
      );
      await expectNothingLeft();
    },
  );

  it('takes a double click for one press, and two clicks for two', async () => {
    const { user, save } = await enters(App, '5k');
    await user.dblClick(screen.getByText('Save'));
    expect(save).not.toHaveBeenCalled();
    await user.click(screen.getByText('Save'));
    expect(save).toHaveBeenCalledOnce();
  });

  it('leaves nothing when it is cleaned up in the middle of an entry', () =>
    enters(App, '9000').then(expectNothingLeft));
});

it('takes the note of an input that has gone with it, and the next test does not inherit that', async () => {
  const { user } = await enters(Plain, '9000');
  await user.click(screen.getByText('Hide'));
  screen.getByText(/^Amount: Your entry/);
  await expectNothingLeft();
  const next = await enters(Plain, '{Enter}');
  expect(next.save).toHaveBeenCalledOnce();
});
