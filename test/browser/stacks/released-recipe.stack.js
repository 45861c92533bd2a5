// A program written for the first release, which joined `useController` to `useField` by hand.
export default {
  hidesKeys: true,
  script: `
    import { card, date, number } from 'fieldwright';
    import { useField } from 'fieldwright/react';
    import { createRoot } from 'react-dom/client';
    import { useController, useForm } from 'react-hook-form';

    function Field({ control, name, label, ...options }) {
      const { field: { value, onChange, onBlur } } = useController({ control, name });
      const { inputProps, messageRef } = useField({ locale: 'en-US', ...options, value, onChange });
      return <div><input aria-label={label} name={name} {...inputProps} onBlur={onBlur} /><p ref={messageRef} /></div>;
    }
    function Payment({ onSave }) {
      const { control, handleSubmit } = useForm({
        defaultValues: { amount: 100, due: '2027-03-09', card: '4242424242424242' },
      });
      return (
        <form noValidate onSubmit={handleSubmit(onSave)}>
          <button>Save</button>
          <Field control={control} name="amount" label="Amount" format={number()} max={5000} />
          <Field control={control} name="due" label="Due date" format={date()} />
          <Field control={control} name="card" label="Card" format={card()} />
        </form>
      );
    }
    window.mountForm = (container, onSave) => {
      const root = createRoot(container);
      root.render(<Payment onSave={onSave} />);
      return () => root.unmount();
    };`,
};
