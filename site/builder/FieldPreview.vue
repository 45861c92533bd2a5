<script setup lang="ts">
import type { Field } from 'fieldwright';
import { attach } from 'fieldwright/dom';
import { onMounted, onUnmounted, ref, useTemplateRef } from 'vue';
import { literal } from '../literal.js';
import { isRightToLeft } from './languages.js';
import type { Plan } from './plan.js';

const { field, plan } = defineProps<{ field: Field<number | string>; plan: Plan; keys: string }>();
const input = useTemplateRef('input');
const message = useTemplateRef('message');
const [value, saved] = [ref(''), ref('')];
const direction = isRightToLeft(plan.locale) ? 'auto' : undefined;

onMounted(() => {
  attach(input.value!, field, { message: message.value });
  field.value$.subscribe((next) => (value.value = literal(next)));
});
onUnmounted(() => field.dispose());
</script>

<template>
  <form class="preview" novalidate @submit.prevent="saved = value">
    <p class="aside">
      Try <kbd>{{ keys }}</kbd>, or make a typo.
    </p>
    <label for="preview">{{ plan.label }}</label>
    <input id="preview" ref="input" :dir="direction" autocomplete="off" spellcheck="false" />
    <p ref="message" class="message" :dir="direction" :lang="plan.locale" />
    <div class="actions">
      <button>Save</button>
      <span class="readout"
        >value: <b>{{ value }}</b></span
      >
      <span id="saved" class="readout" role="status"
        ><template v-if="saved"
          >Saved: <b>{{ saved }}</b></template
        ></span
      >
    </div>
  </form>
</template>
