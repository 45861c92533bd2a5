<script setup>
import { ref } from 'vue';
import { number } from 'fieldwright';
import { FieldInput } from 'fieldwright/vue';

const price = ref(19.9);
</script>

<template>
  <FieldInput v-model="price" :options="{ format: number(), min: 0 }" aria-label="Price" />
</template>
