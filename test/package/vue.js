import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/entries.js';
import { runTool, write } from './consumer.js';

const TYPED = `
<script setup lang="ts">
import { date, list, number } from 'fieldwright';
import { FieldInput, useField, type FieldInputInstance } from 'fieldwright/vue';
import { defineComponent, h, ref } from 'vue';

const [price, day, size] = [ref(19.9), ref<string | null>(null), ref<'S' | 'M'>()];
const input = ref<FieldInputInstance<number>>();
input.value?.field.setValue(5);
const { inputRef } = useField({ format: number() }, price);
defineComponent({ components: { FieldInput }, render: () => h(FieldInput, { modelValue: 5, options: { format: number() } }) });
</script>

<template>
  <FieldInput ref="input" v-model="price" :options="{ format: number(), min: 0 }" aria-label="Price" class="wide" />
  <FieldInput v-model="day" multiline />
  <FieldInput v-model="size" :options="{ format: list(['S', 'M']) }" />
  <FieldInput :options="{ format: number(), validate: (n) => n > 5 && 'Less.' }" @update:model-value="$event?.toFixed()" />
  <input :ref="inputRef" />
  <!-- @vue-expect-error -->
  <FieldInput v-model="price" :options="{ format: date() }" />
  <!-- @vue-expect-error -->
  <FieldInput v-model="day" :options="{ format: number() }" />
  <!-- @vue-expect-error -->
  <FieldInput :options="{ format: number() }" @update:model-value="$event?.trim()" />
</template>`;

/** Checks the manual's Vue samples with `vue-tsc`, and that `v-model` has the format's type. */
export function checkVueTypes(app) {
  const folder = join(app, 'vue');
  for (const page of ['vue', 'vee-validate', 'vuetify']) {
    const text = readFileSync(`${root}docs/frameworks/${page}.md`, 'utf8');
    for (const { 1: code, index } of text.matchAll(/^```vue\n(.*?)^```/gms))
      write(folder, { [`${page}/${code.match(/^<!-- (\S+)/)?.[1] ?? `Sample${index}.vue`}`]: code });
  }
  write(folder, {
    'Typed.vue': TYPED,
    'tsconfig.json': {
      compilerOptions: {
        ...{ strict: true, skipLibCheck: true, noEmit: true, types: [], jsx: 'preserve' },
        ...{ target: 'es2022', module: 'es2022', moduleResolution: 'bundler' },
      },
      include: ['**/*.vue'],
    },
  });
  runTool(folder, 'vue-tsc');
}
