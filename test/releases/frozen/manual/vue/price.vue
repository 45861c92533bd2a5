<script setup lang="ts">
import { number } from 'fieldwright';
import { useField } from 'fieldwright/vue';

const price = defineModel<number | null>();
const { inputRef, messageRef, snapshot } = useField({ format: number(), min: 0 }, price);
</script>

<template>
  <label>Price <input :ref="inputRef" :class="snapshot.state" /></label>
  <p :ref="messageRef" />
</template>
