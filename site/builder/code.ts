import type { Target } from './address.js';
import { attributesOf } from './attributes.js';
import { componentOf, reactProp, tag, vueProp, type Component, type Prop } from './component.js';
import { isRightToLeft } from './languages.js';
import type { Plan } from './plan.js';
import { attribute, namesIn, source } from './source.js';

// A whole small form for each kind of page, from a plan.

const lines = (...all: (string | string[] | false)[]) =>
  `${all
    .flat()
    .filter((line) => typeof line === 'string')
    .join('\n')}\n`;
const capital = (name: string) => name.charAt(0).toUpperCase() + name.slice(1);
const directionOf = ({ locale }: Plan) => (isRightToLeft(locale) ? ' dir="auto"' : '');

function importsOf({ options: { format }, pack }: Plan) {
  const from = format.call === 'phone' ? 'fieldwright/phone' : 'fieldwright';
  return [
    `import { ${namesIn(format).sort().join(', ')} } from '${from}';`,
    ...(pack ? [`import { addLanguages, ${pack} } from 'fieldwright/locales';`] : []),
  ];
}

const languageOf = ({ pack }: Plan) => (pack ? [`addLanguages(${pack});`, ''] : []);

/** The options as a constant. `as const` keeps the policy from being widened to any string. */
const constantOf = ({ options }: Plan) => `const options = ${source(options, '', Infinity)} as const;`;

const isPhone = ({ options }: Plan) => options.format.call === 'phone';

/** The main script has neither the language packs nor `phone`. The pack `zhHant` is in `zh-hant.js`. */
const scriptsOf = (plan: Plan) =>
  [
    'fieldwright-element.js',
    ...(plan.pack ? [`locales/${plan.pack.replace(/[A-Z]/, '-$&').toLowerCase()}.js`] : []),
    ...(isPhone(plan) ? ['fieldwright-phone.js'] : []),
  ].map((file) => `<script src="${file}"></script>`);

/** No attribute names `phone`, so a script gives it to the element's field. */
const phoneScriptOf = ({ name, locale, options }: Plan) => `
<script>
  document.querySelector('#${name}').parentElement.field.configure({
    format: fieldwright.${source(options.format)},
    locale: ${source(locale)},
  });
</script>`;

function html(plan: Plan) {
  const { name, label } = plan;
  const attributes = Object.entries(attributesOf(plan)).map(([key, value]) => attribute(key, value));
  const oneLine = `  <fieldwright-input ${attributes.join(' ')}>`;
  return lines(
    scriptsOf(plan),
    '',
    '<form>',
    `  <label for="${name}">${label}</label>`,
    oneLine.length <= 80
      ? oneLine
      : ['  <fieldwright-input', ...attributes.map((each) => `    ${each}`), '  >'],
    `    <input id="${name}" name="${name}"${directionOf(plan)} />`,
    '  </fieldwright-input>',
    '  <button>Save</button>',
    '</form>',
    isPhone(plan) && phoneScriptOf(plan),
  );
}

/** What comes before the form in React or Vue. A component takes the place of the format's import and the options. */
function headOf(plan: Plan, component: Component | undefined, framework: string, state: string) {
  return [
    ...importsOf(plan).slice(component ? 1 : 0),
    `import { ${component?.name ?? 'useField'} } from 'fieldwright/${framework}';`,
    `import { ${state} } from '${framework}';`,
    '',
    ...languageOf(plan),
    ...(component ? [] : [constantOf(plan), '']),
  ];
}

/** A component's message takes its direction from the label around it. */
function labelled(
  plan: Plan,
  { name, props }: Component,
  writeProp: (prop: Prop) => string,
  model: string[],
  indent: string,
) {
  const attributes = [...Object.entries(props).map(writeProp), ...model];
  if (directionOf(plan)) attributes.push(directionOf(plan).trim());
  return [
    `${indent}<label${isRightToLeft(plan.locale) ? ' dir="rtl"' : ''}>`,
    `${indent}  ${plan.label}`,
    tag(name, attributes, `${indent}  `),
    `${indent}</label>`,
  ];
}

function react(plan: Plan) {
  const { name, label, holds } = plan;
  const component = componentOf(plan);
  return lines(
    headOf(plan, component, 'react', 'useState'),
    `type Props = { onSave: (${name}: ${holds} | null) => void };

export function ${capital(name)}Form({ onSave }: Props) {
  const [value, ${component ? 'setValue' : 'onChange'}] = useState<${holds} | null>(null);`,
    !component && '  const { inputProps, messageRef } = useField({ ...options, value, onChange });',
    `  return (
    <form
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        onSave(value);
      }}
    >`,
    component
      ? labelled(plan, component, reactProp, ['value={value}', 'onValueChange={setValue}'], '      ')
      : `      <label>
        ${label} <input${directionOf(plan)} {...inputProps} />
      </label>
      <p${directionOf(plan)} ref={messageRef} />`,
    `      <button>Save</button>
    </form>
  );
}`,
  );
}

function vue(plan: Plan) {
  const { name, label, holds } = plan;
  const component = componentOf(plan);
  return lines(
    '<script setup lang="ts">',
    headOf(plan, component, 'vue', 'ref'),
    `const emit = defineEmits<{ save: [${name}: ${holds} | null] }>();
const value = ref<${holds} | null>(null);`,
    !component && 'const { inputRef, messageRef } = useField(options, value);',
    `</script>

<template>
  <form novalidate @submit.prevent="emit('save', value)">`,
    component
      ? labelled(plan, component, vueProp, ['v-model="value"'], '    ')
      : `    <label>${label} <input :ref="inputRef"${directionOf(plan)} /></label>
    <p :ref="messageRef"${directionOf(plan)} />`,
    `    <button>Save</button>
  </form>
</template>`,
  );
}

function angular(plan: Plan) {
  const { name, label, holds } = plan;
  return lines(
    `import { Component, output } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';`,
    importsOf(plan),
    `import { FieldDirective } from 'fieldwright/angular';
`,
    languageOf(plan),
    `${constantOf(plan)}

@Component({
  selector: 'app-${label.toLowerCase().replaceAll(' ', '-')}-form',
  imports: [ReactiveFormsModule, FieldDirective],
  template: \`
    <form [formGroup]="form" (ngSubmit)="save.emit(form.getRawValue().${name})">
      <label>
        ${label}
        <input
          formControlName="${name}"
          [fieldwright]="options"
          #field="fieldwright"${directionOf(plan)}
        />
      </label>
      <p${directionOf(plan)}>{{ field.snapshot().message }}</p>
      <button>Save</button>
    </form>
  \`,
})
export class ${capital(name)}Form {
  readonly options = { ...options, notes: false };
  readonly save = output<${holds} | null>();
  readonly form = new FormGroup({
    ${name}: new FormControl<${holds} | null>(null),
  });
}`,
  );
}

/** Each target's writer, and the language of what it writes. */
export const WRITERS: Record<Target, { write(plan: Plan): string; language: string }> = {
  html: { write: html, language: 'html' },
  react: { write: react, language: 'tsx' },
  vue: { write: vue, language: 'vue' },
  angular: { write: angular, language: 'ts' },
};
