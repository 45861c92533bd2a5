import { AllCommunityModule, type ColDef } from 'ag-grid-community';
import { AgGridReact, useGridCellEditor, type CustomCellEditorProps } from 'ag-grid-react';
import { number } from 'fieldwright';
import { useField } from 'fieldwright/react';
import { useEffect, useState } from 'react';

type Row = { item: string; amount: number | null };

const dollars = number({ locale: 'en-US', style: 'currency', currency: 'USD' });
const fill = { width: '100%', height: '100%' };

function AmountEditor({ data, initialValue, eventKey, onValueChange }: CustomCellEditorProps<Row, number>) {
  const { field, inputProps } = useField({
    format: dollars,
    max: 5000,
    defaultValue: initialValue,
    onChange: onValueChange,
  });
  // The grid reads the value at Tab, before the input has lost focus.
  useGridCellEditor({ isCancelAfterEnd: () => (field.commit(), false) });
  useEffect(() => {
    if (field.getSnapshot().edited) return;
    field.select(0, Infinity);
    if (eventKey?.length === 1) field.insert(eventKey);
  }, []);
  return <input autoFocus aria-label={`Amount for ${data.item}`} style={fill} {...inputProps} />;
}

const columns: ColDef<Row>[] = [
  { field: 'item' },
  {
    field: 'amount',
    editable: true,
    cellEditor: AmountEditor,
    valueFormatter: ({ value }) => (value === null ? '' : dollars.format(value)),
  },
];

export function Payment({ onSave }: { onSave: (rows: Row[]) => void }) {
  const [rows] = useState<Row[]>(() => [
    { item: 'Rent', amount: 100 },
    { item: 'Water', amount: 40 },
  ]);
  return (
    <>
      <AgGridReact
        modules={[AllCommunityModule]}
        rowData={rows}
        columnDefs={columns}
        domLayout="autoHeight"
        stopEditingWhenCellsLoseFocus
      />
      <button data-fieldwright-submit onClick={() => onSave(rows)}>
        Save
      </button>
    </>
  );
}

export { dollars, fill, columns };
