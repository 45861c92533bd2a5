import { createInspector } from '@statelyai/inspect';
import { number } from 'fieldwright';
import { expect, it, vi } from 'vitest';
import { focused, press } from '../../typist.js';

it("gives @statelyai/inspect the chart, the events and the field's text", async () => {
  const sent = [];
  const onError = vi.fn();
  const { inspect } = createInspector({ send: (event) => sent.push(event) });
  press(focused({ id: 'price', format: number({ locale: 'en-US' }), inspect, onError }), '42⏎');
  const of = (type) => sent.filter((event) => event.type === `@xstate.${type}`);
  await vi.waitUntil(() => of('snapshot').at(-1)?.event.type === 'commit', 30_000);

  expect(of('actor').map(({ name }) => name)).toEqual(['price']);
  expect(JSON.parse(of('actor')[0].definition).states).toHaveProperty('committing');
  expect(of('snapshot').map(({ snapshot }) => snapshot.value)).toEqual([
    'idle',
    'idle',
    'editing',
    'editing',
    'idle',
  ]);
  expect(of('snapshot').at(-1).snapshot.context).toMatchObject({ value: 42, draft: { text: '42' } });
  expect(onError).not.toHaveBeenCalled();
});
