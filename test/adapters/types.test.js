import ts from 'typescript';
import { expect, it } from 'vitest';
import { root } from '../../scripts/entries.js';
import { programWith } from '../../scripts/program.js';

const TYPES = {
  'createField({ format: number(), min: 0, validate: (n) => n > 5 && "Less." }).value$':
    'Observable<number | null>',
  'createField({ format: number({ as: "string" }), min: 0, max: "9" }).value$': 'Observable<string | null>',
  'createField({ format: number({ as: "bigint" }), value: null }).value$': 'Observable<bigint | null>',
  'createField({ format: date(), value: "2026-03-09" }).value$': 'Observable<string | null>',
  'createField({ format: list(["a", "b"]) }).value$': 'Observable<"a" | "b" | null>',
  'createField({ value: 5 }).value$': 'Observable<number | null>',
  'createField({ value: "" }).value$': 'Observable<string | null>',
  'createField().value$': 'Observable<string | null>',
  'createField({ format: number(), usual: { max: 5 }, warn: (n) => n > 5 && "Sure?" }).liveValue$':
    'Observable<number | null>',
  'fit(number(), 1 / 3)': 'number',
  'fit(number({ as: "string" }), 1 as number | null)': 'string | null',
  'restoreField({ format: date() }, null).value$': 'Observable<string | null>',
  'schemaFor({ fields: { rows: [{ fields: { n: (_: object) => ({ format: number() }) } }, { max: 5 }] } })["~standard"].types!.output.rows[0]!.n':
    'number | null',
  '[1, 2].map(readable)': 'Reading<number>[]',
  '["a({})"].map(protectTemplate)': 'Protection[]',
  'createField({ format: new Own() }).value$': 'Observable<number | null>',
  'boundedProperty({ value: 5, min: 0, max: new BehaviorSubject(9) }).get()': 'number',
  'bind(createField({ format: number() }), boundedProperty({ value: 5 }))': 'Subscription',
  'bind(createField({ format: number() }), new BehaviorSubject<number | null>(5))': 'Subscription',
  'createForm({ fields: { n: createField({ value: 1 }) } }).getSnapshot().values.n': 'number | null',
};
const MISTAKES = [
  'readable(5, "round")',
  'createField({ format: number(), value: "5" })',
  'createField({ format: number() }).setValue("5")',
  'bind(createField({ format: number() }), boundedProperty({ value: "a" }))',
];

it("infers each value's type, and rejects a value of another", () => {
  const name = `${root}types.ts`;
  const imports = `import { bind, boundedProperty, createField, createForm, date, fit, list, number, protectTemplate, readable, restoreField, schemaFor } from 'fieldwright'; import { BehaviorSubject } from 'rxjs';`;
  const own = `class Own { private locale = 5; hint = ''; format = (n: number) => ''; parse = () => readable(this.locale); }`;
  const lines = [...Object.keys(TYPES), ...MISTAKES];
  const program = programWith({ [name]: `${imports} ${own}\n${lines.join(';\n')};` });
  const [file, checker] = [program.getSourceFile(name), program.getTypeChecker()];

  const types = file.statements
    .filter(ts.isExpressionStatement)
    .map(({ expression }) => checker.typeToString(checker.getTypeAtLocation(expression)));
  expect(Object.fromEntries(Object.keys(TYPES).map((line, index) => [line, types[index]]))).toEqual(TYPES);
  const faulty = program
    .getSemanticDiagnostics(file)
    .map(({ start }) => lines[file.getLineAndCharacterOfPosition(start).line - 1]);
  expect(faulty).toEqual(MISTAKES);
});
