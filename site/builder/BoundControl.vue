<script setup lang="ts">
import { createField, type FieldSnapshot } from 'fieldwright';
import { attach } from 'fieldwright/dom';
import { computed, onMounted, onUnmounted, shallowRef, useTemplateRef } from 'vue';
import { LONGEST_TEXT } from './address.js';
import type { Bound } from './bounds.js';
import { isRightToLeft } from './languages.js';
import { plainOf } from './plain.js';

// The field takes its format and its first value once, so a new format or address needs a new `key`.
const { bound, locale } = defineProps<{ bound: Bound; locale: string }>();
const emit = defineEmits<{ enter: [plain: string, draft: string] }>();
const input = useTemplateRef('input');
const message = useTemplateRef('message');

const id = `setting-${bound.name}`;
const direction = isRightToLeft(locale) ? 'auto' : undefined;
const field = createField({ format: bound.format, locale, keepTyped: true, value: bound.value });
const snapshot = shallowRef(field.getSnapshot());

/** A maximum of 5 may be on its way to 500, so a conflict waits until the typing is over. */
const problem = computed(() => (snapshot.value.focused && snapshot.value.edited ? '' : bound.problem));

/** The address takes no control character, and would leave the whole draft out. */
const entryOf = ({ valid, liveValue, text }: FieldSnapshot<number | string>): [string, string] =>
  valid ? [plainOf(liveValue ?? ''), ''] : ['', text.replace(/\p{Cc}/gu, '\ufffd').slice(0, LONGEST_TEXT)];

function follow(next: FieldSnapshot<number | string>) {
  const [before, entry] = [entryOf(snapshot.value), entryOf(next)];
  snapshot.value = next;
  if (entry.some((part, at) => part !== before[at])) emit('enter', ...entry);
}

function leaveOut() {
  field.reset(null);
  emit('enter', '', '');
  input.value?.focus();
}

onMounted(() => {
  attach(input.value!, field, { message: message.value });
  field.snapshot$.subscribe(follow);
  if (bound.draft) field.setText(bound.draft);
});
onUnmounted(() => field.dispose());
</script>

<template>
  <div class="setting long bound">
    <label :for="id">{{ bound.label }}</label>
    <input
      :id="id"
      ref="input"
      :dir="direction"
      :placeholder="`Such as ${bound.format.example}`"
      :aria-invalid="!!problem || undefined"
      :aria-describedby="`${id}-problem`"
      autocomplete="off"
      spellcheck="false"
    />
    <p ref="message" class="message" :dir="direction" :lang="locale" />
    <p :id="`${id}-problem`" class="message" role="status">{{ problem }}</p>
    <button v-if="problem && bound.value === null" type="button" @click="leaveOut">
      Leave the {{ bound.label.toLowerCase() }} out
    </button>
  </div>
</template>
