import { expect, it } from 'vitest';
import { useReactPage } from './react-page.js';

const { person, act, read, opens, enters } = useReactPage(`
  import { useForm } from '@tanstack/react-form';
  import { Field as FormikField } from 'docs/frameworks/formik.md';
  import { Field as TanStackField } from 'docs/frameworks/tanstack-form.md';
  import { number } from 'fieldwright';
  import { Formik } from 'formik';

  const amount = { label: 'Amount', format: number(), max: 5000 };
  const apps = {
    Formik: () => (
      <Formik initialValues={{ amount: 100 }} onSubmit={async (values) => saved.push(values)}>
        {({ submitForm }) => ((window.submit = submitForm), (<FormikField name="amount" {...amount} />))}
      </Formik>
    ),
    TanStack() {
      const form = useForm({ defaultValues: { amount: 100 }, onSubmit: ({ value }) => saved.push(value) });
      window.submit = () => form.handleSubmit();
      return <form.Field name="amount">{(api) => <TanStackField api={api} {...amount} />}</form.Field>;
    },
  };
`);

it.each(['Formik', 'TanStack'])('%s refuses an invalid draft when there is no submit event', async (app) => {
  await opens(app);
  await enters('9000', 'input').then(person.leaves);
  await act('submit()');
  await act('submit()');
  expect(await read('saved')).toEqual([]);
  await enters('900', 'input').then(person.leaves);
  await act('submit()');
  await expect.poll(() => read('saved')).toEqual([{ amount: 900 }]);
});
