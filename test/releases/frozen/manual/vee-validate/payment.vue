<script setup lang="ts">
import { card, date, number } from 'fieldwright';
import { useForm } from 'vee-validate';
import FormField from './FormField.vue';

type Values = { amount: number | null; due: string | null; card: string | null };

const emit = defineEmits<{ save: [values: Values] }>();
const { handleSubmit } = useForm<Values>({
  initialValues: { amount: 100, due: '2027-03-09', card: '4242424242424242' },
});
const submit = handleSubmit((values) => emit('save', values));
</script>

<template>
  <form novalidate @submit="submit">
    <FormField name="amount" label="Amount" :options="{ format: number({ locale: 'en-US' }), max: 5000 }" />
    <FormField name="due" label="Due date" :options="{ format: date({ locale: 'en-US' }) }" />
    <FormField name="card" label="Card" :options="{ format: card() }" />
    <button>Save</button>
  </form>
</template>
