<script setup lang="ts">
import { card, date, number } from 'fieldwright';
import { FieldInput } from 'fieldwright/vue';
import { reactive } from 'vue';

type Values = { amount: number | null; due: string | null; card: string | null };

const emit = defineEmits<{ save: [values: Values] }>();
const values = reactive<Values>({ amount: 100, due: '2027-03-09', card: '4242424242424242' });
const messages = reactive({ amount: '', due: '', card: '' });

const amount = { format: number({ locale: 'en-US' }), max: 5000 };
const due = { format: date({ locale: 'en-US' }) };
</script>

<template>
  <form novalidate @submit.prevent="emit('save', { ...values })">
    <label
      >Amount <FieldInput v-model="values.amount" :options="amount" @message="messages.amount = $event"
    /></label>
    <p>{{ messages.amount }}</p>
    <label
      >Due date <FieldInput v-model="values.due" :options="due" @message="messages.due = $event"
    /></label>
    <p>{{ messages.due }}</p>
    <label
      >Card <FieldInput v-model="values.card" :options="{ format: card() }" @message="messages.card = $event"
    /></label>
    <p>{{ messages.card }}</p>
    <button>Save</button>
  </form>
</template>
