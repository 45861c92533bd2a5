import ts from 'typescript';
import { expect, it } from 'vitest';
import { root } from '../../../scripts/entries.js';
import { programWith } from '../../../scripts/program.js';

const HEAD = [
  "import { date, number } from 'fieldwright'",
  "import { DateInput, FieldInput, MaskInput, NumberInput, useField } from 'fieldwright/react'",
  "import { useFieldController } from 'fieldwright/react-hook-form'",
  "import { useRef } from 'react'",
  "import { useForm } from 'react-hook-form'",
  'const { control } = useForm<{ amount?: number; rows: { due: string }[] }>()',
];
const RIGHT = [
  '<NumberInput currency="EUR" max={5000} value={5} onValueChange={(n) => n?.toFixed()} className="wide" />',
  '<NumberInput as="string" max={5} style="percent" onValueChange={(text) => text?.trim()} />',
  '<NumberInput as="bigint" value={5n} style={{ width: 50 }} ref={useRef<HTMLInputElement>(null)} />',
  '<DateInput locale="de" min="2027-01-01" parts onValueChange={(day) => day?.trim()} />',
  '<MaskInput mask="###" name="code" placeholder="Code" validate={(code) => code.length > 2 && "No."} />',
  '<FieldInput options={{ format: number(), max: 5 }} value="" onValueChange={(n) => n?.toFixed()} />',
  '<FieldInput value={5} onValueChange={(n) => n?.toFixed()} ref={useRef<HTMLInputElement>(null)} />',
  '<FieldInput multiline onValueChange={(text) => text?.trim()} ref={useRef<HTMLTextAreaElement>(null)} />',
  'useField({ format: number(), value: "" }).snapshot.value?.toFixed()',
  'useField({ value: 5 as number | null }).snapshot.value?.toFixed()',
  'useField({ defaultValue: "", validate: (name) => name === "admin" && "No." }).field.setValue("x")',
  'useField({ value: "a" as "a" | "b" | "" }).snapshot.value satisfies "a" | "b" | null',
  'useFieldController({ control, name: "amount", format: number(), max: 5 }).snapshot.value?.toFixed()',
  '<input {...useFieldController({ control, name: "rows.0.due", format: date() }).inputProps} />',
];
const WRONG = [
  '<NumberInput curency="EUR" />',
  '<NumberInput value="5" />',
  '<NumberInput onValueChange={(text: string | null) => text} />',
  '<DateInput value={new Date()} />',
  '<MaskInput name="code" />',
  'useField({ defaultValue: "" }).field.setValue(5)',
  '<FieldInput options={{ format: number() }} value="5" />',
  '<FieldInput options={{ format: date() }} onValueChange={(day: number | null) => day} />',
  'useFieldController({ control, name: "total", format: number() })',
];

it("types React's values by the format, and a form's names by its values", () => {
  const name = `${root}types.tsx`;
  const lines = [...HEAD, ...RIGHT, ...WRONG];
  const program = programWith({ [name]: lines.join(';\n') }, { jsx: ts.JsxEmit.ReactJSX });
  const file = program.getSourceFile(name);
  const faulty = program
    .getSemanticDiagnostics(file)
    .map(({ start }) => lines[file.getLineAndCharacterOfPosition(start).line]);
  expect(faulty).toEqual(WRONG);
});
