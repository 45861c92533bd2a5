<script setup lang="ts">
import { card, date, number } from 'fieldwright';
import { reactive } from 'vue';
import { VBtn, VForm } from 'vuetify/components';
import FormField from './FormField.vue';

type Values = { amount: number | null; due: string | null; card: string | null };

const emit = defineEmits<{ save: [values: Values] }>();
const values = reactive<Values>({ amount: 100, due: '2027-03-09', card: '4242424242424242' });
</script>

<template>
  <VForm @submit.prevent="emit('save', { ...values })">
    <FormField
      v-model="values.amount"
      label="Amount"
      :options="{ format: number({ locale: 'en-US' }), max: 5000 }"
    />
    <FormField v-model="values.due" label="Due date" :options="{ format: date({ locale: 'en-US' }) }" />
    <FormField v-model="values.card" label="Card" :options="{ format: card() }" />
    <VBtn type="submit">Save</VBtn>
  </VForm>
</template>
