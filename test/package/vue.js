import { join } from 'node:path';
import { blocksIn, fileNameOf, readPage } from '../../scripts/manual.js';
import { builderCode } from '../site/builder-states.js';
import { runTool, write } from './consumer.js';

const TYPED = `
<script setup lang="ts">
import { date, list, number } from 'fieldwright';
import { DateInput, FieldInput, MaskInput, NumberInput, useField, type FieldInputInstance } from 'fieldwright/vue';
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
  <NumberInput v-model="price" currency="EUR" :max="5000" required name="price" style="width: 9em" />
  <NumberInput as="string" number-style="percent" @update:model-value="$event?.trim()" @message="$event.trim()" />
  <DateInput v-model="day" locale="de" parts />
  <MaskInput v-model="day" mask="###" eager />
  <!-- @vue-expect-error -->
  <NumberInput v-model="day" />
  <!-- @vue-expect-error -->
  <MaskInput v-model="day" />
  <!-- @vue-expect-error -->
  <FieldInput v-model="price" :options="{ format: date() }" />
  <!-- @vue-expect-error -->
  <FieldInput v-model="day" :options="{ format: number() }" />
  <!-- @vue-expect-error -->
  <FieldInput :options="{ format: number() }" @update:model-value="$event?.trim()" />
</template>`;

/** Checks the manual's Vue samples and the builder's with `vue-tsc`, and that `v-model` has the format's type. */
export function checkVueTypes(app) {
  const folder = join(app, 'vue');
  for (const page of ['vue', 'vee-validate', 'vuetify']) {
    for (const { language, code, line } of blocksIn(readPage(`docs/frameworks/${page}.md`)))
      if (language === 'vue') write(folder, { [`${page}/${fileNameOf(code) ?? `Sample${line}.vue`}`]: code });
  }
  for (const [format, code] of builderCode('vue')) write(folder, { [`builder/${format}.vue`]: code });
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
