import { number } from 'fieldwright';
import { FieldInput } from 'fieldwright/vue';
import { expect, it } from 'vitest';
import { createApp, defineComponent, h, ref } from 'vue';
import { fillIn, show, theInput } from '../support/person';

type Instance = InstanceType<typeof FieldInput>;

it("a wrapper can take over the component's props", async () => {
  const Wrapper = defineComponent({
    props: { ...FieldInput.props, label: String },
    setup: (props: Instance['$props']) => () =>
      h(FieldInput, { modelValue: props.modelValue, options: props.options }),
  });
  createApp(Wrapper, { modelValue: 1234, options: { format: number() } }).mount(show('<main></main>'));
  expect(theInput().value).toBe('1,234');
  expect([FieldInput.name, Object.keys(FieldInput.props)]).toEqual([
    'FieldInput',
    expect.arrayContaining(['modelValue', 'options', 'multiline']),
  ]);
  expect(FieldInput.emits).toContain('update:modelValue');
});

it('an instance has the props', () => {
  const read = ({ modelValue, options, multiline }: Instance): [unknown, object | undefined, boolean] => [
    modelValue,
    options,
    multiline,
  ];
  let seen: unknown;
  const app = createApp(FieldInput, { modelValue: 'Ada', multiline: true });
  app.mixin({
    mounted() {
      seen = read(this as Instance);
    },
  });
  app.mount(show('<main></main>'));
  expect(seen).toEqual(['Ada', undefined, true]);
});

it('a render function names the type in its callbacks', async () => {
  const price = ref(5);
  const options = { format: number(), validate: (n: number) => n > 5000 && 'Less.' };
  createApp(() => [
    h(FieldInput, { options, 'onUpdate:modelValue': (n: number) => (price.value = n) }),
    h(FieldInput, { options: options as object, 'onUpdate:modelValue': (n) => (price.value += n) }),
  ]).mount(show('<main></main>'));
  for (const input of document.querySelectorAll('input')) await fillIn(input, '1200');
  expect(price.value).toBe(2400);
});
