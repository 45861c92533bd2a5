import { useVirtualizer } from '@tanstack/react-virtual';
import { number } from 'fieldwright';
import { useField } from 'fieldwright/react';
import { useRef, useState } from 'react';

type Props = {
  number: number;
  top: number;
  value: number | null;
  onChange(value: number | null): void;
};

const format = number({ locale: 'en-US', style: 'currency', currency: 'USD' });

function Row({ number, top, ...model }: Props) {
  const { inputProps, messageRef } = useField({ format, max: 5000, ...model });
  return (
    <div style={{ position: 'absolute', top }}>
      <input aria-label={`Amount, row ${number}`} {...inputProps} /> <span ref={messageRef} />
    </div>
  );
}

export function Payment({ onSave }: { onSave: (amounts: (number | null)[]) => void }) {
  const [amounts, setAmounts] = useState(() => Array<number | null>(1000).fill(100));
  const list = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count: amounts.length,
    getScrollElement: () => list.current,
    estimateSize: () => 48,
  });
  return (
    <form noValidate action={() => onSave(amounts)}>
      <div ref={list} role="group" aria-label="Amounts" style={{ height: 200, overflow: 'auto' }}>
        <div style={{ position: 'relative', height: rows.getTotalSize() }}>
          {rows.getVirtualItems().map(({ index, start }) => (
            <Row
              key={index}
              number={index + 1}
              top={start}
              value={amounts[index]!}
              onChange={(amount) => setAmounts((all) => all.with(index, amount))}
            />
          ))}
        </div>
      </div>
      <button>Save</button>
    </form>
  );
}

export { format };
