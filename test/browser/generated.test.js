import { number } from 'fieldwright';
import { browserDriver, generateScenarios, playwrightDriver, runScenario } from 'fieldwright/testing';
import { describe, expect, it } from 'vitest';
import { pathsFor, POLICIES } from '../subjects.js';
import { usePerson } from './person.js';

const person = usePerson(`
  import { createField, number } from 'fieldwright';
  import { attach } from 'fieldwright/dom';
  import { exposeFields } from 'fieldwright/testing';
  window.exposeFields = exposeFields;
  window.mount = (options, element = document.querySelector('#field')) =>
    attach(element, (window.field = createField({ format: number({ locale: 'en-US' }), ...options })));
`);

const exposed = () => person.opens(() => window.exposeFields());
const driver = (open) => playwrightDriver(person.page, { selector: '#field', open });

async function runAll(scenarios, on) {
  for (const scenario of scenarios) await runScenario(scenario, on);
}

it.each(POLICIES.map((policy, index) => [policy, index % 2 ? 'saving' : 'plain']))(
  'generated paths pass with real keys under %s, %s',
  async (policy, variant) => {
    await exposed();
    await runAll(pathsFor(policy, variant), driver());
  },
);

describe('a page that makes its own field', () => {
  const options = { value: 5, max: 100, policy: 'COMMIT' };
  const { scenarios } = generateScenarios(
    { format: number({ locale: 'en-US' }), ...options },
    { valid: ['42'], invalid: ['500'], skip: ['setValue', 'receive', 'configure'] },
  );

  it('is checked through its element alone', () =>
    runAll(
      scenarios,
      driver(() => person.opens(options)),
    ));

  it('fails with the path when its policy is not the one in the model', async () => {
    const wrong = driver(() => person.opens({ ...options, policy: 'PERSIST' }));
    await expect(runAll(scenarios, wrong)).rejects.toThrow(
      /state: expected "idle", got "editing"[^]*> +\d+\. blur/,
    );
  });

  it('fails when the page keeps a model that does not follow the field', async () => {
    const run = (model) =>
      runAll(
        scenarios.filter(({ id }) => id.endsWith('sample-1')),
        playwrightDriver(person.page, { selector: '#field', open: () => person.opens(options), model }),
      );
    await run(() => person.run(() => window.field.getSnapshot().value));
    await expect(run(() => 5)).rejects.toThrow("the application's model: expected 42, got 5");
  });

  it.each([
    [['setValue', 1], 'Call exposeFields() in the page'],
    [['focus', null, { value: 5 }], 'cannot see value'],
  ])('says what %j lacks', async (step, message) => {
    const scenario = { id: 'unexposed', field: {}, steps: [step] };
    await expect(
      runScenario(
        scenario,
        driver(() => person.opens(options)),
      ),
    ).rejects.toThrow(message);
  });

  it('says so when there is no element, or no field', async () => {
    await expect(
      runAll(
        scenarios,
        driver(() => person.opens(null, '<p>')),
      ),
    ).rejects.toThrow('No <input> or');
    await expect(
      runAll(
        scenarios,
        driver(() => person.opens()),
      ),
    ).rejects.toThrow('No field is attached');
  });
});

it('sends trusted events for keys, pastes and compositions, in a shadow root', async () => {
  await person.opens(() => {
    const root = document.querySelector('div').attachShadow({ mode: 'open' });
    root.innerHTML = '<input type="password"><input>';
    window.heard = [];
    root.addEventListener('input', (event) => event.isTrusted && window.heard.push(event.inputType));
    window.exposeFields();
  }, '<div></div>');
  const run = (selector, ...steps) =>
    runScenario(
      { id: 'real', field: {}, steps: [['focus', null], ...steps] },
      playwrightDriver(person.page, { selector }),
    );
  await run('div >>> input', ['type', 'a'], ['paste', 'b', { text: 'ab' }]);
  await run('div >>> input + input', ['paste', '"`${b}\\', { text: '"`${b}\\' }]);
  await run('div >>> input + input', ['compose', '字', { text: '字' }]);
  expect(await person.run(() => [...new Set(window.heard)])).toEqual([
    'insertText',
    'insertFromPaste',
    'insertCompositionText',
  ]);
});

it('needs nothing of a browser but evaluate', async () => {
  const bare = browserDriver(
    { evaluate: (expression) => person.run(expression) },
    { selector: '#field', open: exposed },
  );
  await runAll(pathsFor('COMMIT', 'saving').slice(0, 3), bare);
});
