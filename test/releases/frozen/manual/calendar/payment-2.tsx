import { card, date, number } from 'fieldwright';
import { FieldInput, useField } from 'fieldwright/react';
import { useEffect, useId, useState } from 'react';
import { DayPicker } from 'react-day-picker';

type Values = {
  amount: number | null;
  due: string | null;
  card: string | null;
};

// The calendar works in UTC, so that no time zone moves a day.
const toDate = (day: string | null) => (day ? new Date(day) : undefined);
const toDay = (picked: Date) => new Date(+picked).toISOString().slice(0, 10);
// Voice control finds a day by its number, so its name has "9" and not "9th".
const labelDayButton = (day: Date) =>
  new Date(+day).toLocaleDateString('en-US', {
    dateStyle: 'full',
    timeZone: 'UTC',
  });

function DueDate({ value, onChange }: { value: string | null; onChange: (day: string | null) => void }) {
  const id = useId();
  const [month, setMonth] = useState(toDate(value));
  useEffect(() => setMonth(toDate(value)), [value]);
  const { inputProps, messageRef, choose } = useField({
    format: date({ locale: 'en-US' }),
    value,
    onChange,
  });
  return (
    <div>
      <label htmlFor={id}>Due date</label>
      <input id={id} {...inputProps} />
      <p ref={messageRef} />
      <div onMouseDown={(event) => event.preventDefault()}>
        <DayPicker
          mode="single"
          required
          fixedWeeks
          timeZone="UTC"
          labels={{ labelDayButton }}
          month={month}
          onMonthChange={setMonth}
          selected={toDate(value)}
          onSelect={(picked) => choose(toDay(picked))}
        />
      </div>
    </div>
  );
}

export function Payment({ onSave }: { onSave: (values: Values) => void }) {
  const [values, setValues] = useState<Values>({
    amount: 100,
    due: '2027-03-09',
    card: '4242424242424242',
  });
  const [message, setMessage] = useState('');
  const set = (change: Partial<Values>) => setValues((before) => ({ ...before, ...change }));
  return (
    <form noValidate action={() => onSave(values)}>
      <label>
        Amount
        <FieldInput
          options={{ format: number({ locale: 'en-US' }), max: 5000 }}
          value={values.amount}
          onValueChange={(amount) => set({ amount })}
          onMessageChange={setMessage}
        />
      </label>
      <label>
        Card
        <FieldInput
          options={{ format: card() }}
          value={values.card}
          onValueChange={(card) => set({ card })}
          onMessageChange={setMessage}
        />
      </label>
      <p style={{ minHeight: '1lh' }}>{message}</p>
      <DueDate value={values.due} onChange={(due) => set({ due })} />
      <button>Save</button>
    </form>
  );
}

export { toDate, toDay, labelDayButton };
