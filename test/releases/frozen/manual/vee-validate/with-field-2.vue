<script setup lang="ts">
import { number } from 'fieldwright';
import { FieldInput } from 'fieldwright/vue';
import { Field, Form } from 'vee-validate';

const emit = defineEmits<{ save: [values: object] }>();
</script>

<template>
  <Form @submit="emit('save', $event)">
    <Field v-slot="{ componentField }" name="amount">
      <label>
        Amount
        <FieldInput v-bind="componentField" :options="{ format: number({ locale: 'en-US' }), max: 5000 }" />
      </label>
    </Field>
    <button>Save</button>
  </Form>
</template>
