<!-- FormField.vue -->
<script setup lang="ts" generic="T">
import { useField, type UseFieldOptions } from 'fieldwright/vue';
import { VTextField } from 'vuetify/components';

const props = defineProps<{ options: UseFieldOptions<T> }>();
const value = defineModel<T | null>();
const { field, snapshot, inputRef } = useField<T>(
  () => ({ policy: 'COMMIT', notes: false, ...props.options }),
  value,
);

// The clear button and the form's `reset()` empty the text without an edit.
const follow = (text: string | null) => text === null && field.setValue(null);
</script>

<template>
  <VTextField
    :ref="inputRef"
    :model-value="snapshot.text"
    :error-messages="snapshot.valid ? '' : snapshot.message"
    :messages="snapshot.message"
    @update:model-value="follow"
  />
</template>
