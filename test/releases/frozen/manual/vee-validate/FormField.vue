<!-- FormField.vue -->
<script setup lang="ts" generic="T">
import { useField, type UseFieldOptions } from 'fieldwright/vue';
import { useField as useFormField } from 'vee-validate';
import { watch } from 'vue';

const props = defineProps<{ name: string; label: string; options: UseFieldOptions<T> }>();

const rule = (): string | boolean => snapshot.value.error?.message ?? snapshot.value.state !== 'committing';
const { value, meta, validate, handleBlur } = useFormField<T | null>(() => props.name, rule);
const { field, snapshot, inputRef, messageRef } = useField<T>(
  () => ({ policy: 'COMMIT', ...props.options }),
  value,
);

watch(rule, () => validate());
// `resetForm` makes the field untouched, and may leave the value as it was under a draft.
watch(
  () => meta.touched,
  (touched) => touched || field.reset(value.value ?? null),
);
</script>

<template>
  <label>{{ label }} <input :ref="inputRef" :name="name" @blur="handleBlur" /></label>
  <p :ref="messageRef" />
</template>
