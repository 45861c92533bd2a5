import { number } from 'fieldwright';
import { useFieldController } from 'fieldwright/react-hook-form';
import { useEffect } from 'react';
import { useForm } from 'react-hook-form';

type Values = { amount: number | null };

const format = number({ locale: 'en-US', style: 'currency', currency: 'USD' });

export function Payment({ onSave }: { onSave: (values: Values) => void }) {
  const { control, handleSubmit, watch } = useForm<Values>({
    defaultValues: { amount: 100 },
    shouldFocusError: false,
  });
  const { inputProps, fieldState } = useFieldController({
    control,
    name: 'amount',
    format,
    max: 5000,
    commitOnValidEdit: true,
  });
  const save = handleSubmit((values) => onSave(values));
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    const { unsubscribe } = watch(() => {
      clearTimeout(timer);
      timer = setTimeout(save, 500);
    });
    return () => (clearTimeout(timer), unsubscribe());
  }, [watch]);
  return (
    <form noValidate onSubmit={save}>
      <label>
        Amount <input aria-describedby="error" {...inputProps} />
      </label>
      <p id="error">{fieldState.error?.message}</p>
      <button>Save</button>
    </form>
  );
}

export { format };
