<script setup lang="ts">
import { LONGEST_TEXT } from './address.js';
import type { Option } from './setting.js';

/** A toggle that another implies shows as on, and keeps its own value for when that one is turned off. */
defineProps<{ setting: Option; isImplied?: boolean }>();
const value = defineModel<string | boolean>({ required: true });
</script>

<template>
  <label v-if="setting.kind === 'toggle'" class="toggle">
    <input v-if="isImplied" type="checkbox" :name="setting.name" checked disabled />
    <input v-else v-model="value" type="checkbox" :name="setting.name" />
    {{ setting.label }}
  </label>
  <div v-else :class="['setting', { long: setting.kind === 'text' }]">
    <label :for="`setting-${setting.name}`">{{ setting.label }}</label>
    <select
      v-if="setting.kind === 'choice'"
      :id="`setting-${setting.name}`"
      v-model="value"
      :name="setting.name"
    >
      <option v-for="choice in setting.choices" :key="choice" :value="choice">
        {{ setting.titleOf?.(choice) ?? (choice || 'Default') }}
      </option>
    </select>
    <input
      v-else
      :id="`setting-${setting.name}`"
      v-model="value"
      :name="setting.name"
      :maxlength="LONGEST_TEXT"
      autocomplete="off"
      spellcheck="false"
    />
  </div>
</template>
