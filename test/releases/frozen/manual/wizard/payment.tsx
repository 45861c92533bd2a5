import { card, date, number } from 'fieldwright';
import { checkFields } from 'fieldwright/dom';
import { useField, type UseFieldOptions } from 'fieldwright/react';
import { useRef, useState } from 'react';

type Values = {
  amount: number | null;
  due: string | null;
  card: string | null;
};

function Field<T>({ label, ...options }: UseFieldOptions<T> & { label: string }) {
  const { inputProps, messageRef } = useField({
    locale: 'en-US',
    policy: 'COMMIT',
    ...options,
  });
  return (
    <div>
      <label>
        {label} <input {...inputProps} />
      </label>
      <p ref={messageRef} />
    </div>
  );
}

const dollars = number({ style: 'currency', currency: 'USD' });

export function Payment({ onSave }: { onSave: (values: Values) => void }) {
  const [amount, setAmount] = useState<number | null>(100);
  const [due, setDue] = useState<string | null>('2027-03-09');
  const [digits, setDigits] = useState<string | null>('4242424242424242');
  const [step, setStep] = useState(1);
  const wizard = useRef<HTMLDivElement>(null);
  const next = async () => (await checkFields(wizard.current!)) && setStep(2);
  return (
    <div ref={wizard}>
      {step === 1 && <Field label="Card" format={card()} value={digits} onChange={setDigits} />}
      {step === 2 && <Field label="Amount" format={dollars} max={5000} value={amount} onChange={setAmount} />}
      {step === 2 && <Field label="Due date" format={date()} value={due} onChange={setDue} />}
      {step === 2 && <button onClick={() => setStep(1)}>Back</button>}
      {step === 1 && <button onClick={next}>Next</button>}
      <button data-fieldwright-submit onClick={() => onSave({ amount, due, card: digits })}>
        Save
      </button>
    </div>
  );
}

export { dollars };
