<script setup lang="ts">
import { createField } from 'fieldwright';
import { attach } from 'fieldwright/dom';
import { computed, onUnmounted, ref, shallowRef, useTemplateRef } from 'vue';
import { BACKSPACE, dollars, type Entry } from './entries.js';

const { entry } = defineProps<{ entry: Entry }>();
const input = useTemplateRef('input');
const message = useTemplateRef('message');

const field = createField({ format: dollars, keepTyped: true });
const snapshot = shallowRef(field.getSnapshot());
field.snapshot$.subscribe((next) => (snapshot.value = next));
onUnmounted(() => field.dispose());

const plain = ref('');
/** How many keys have been played. The stage is then `played`, and `own` once the reader has typed here. */
const [pressed, stage] = [ref(0), ref<'waiting' | 'playing' | 'played' | 'own'>('waiting')];
let detach: (() => void) | undefined;

function verdictOn(value: number | null, isSaid: boolean): { tone?: string; text: string } {
  const stored = `Stores ${value ?? 'nothing'}`;
  if (stage.value === 'own') return { text: stored };
  if (stage.value !== 'played') return { text: '' };
  if (value === entry.meant) return { tone: 'right', text: `✓ ${stored}` };
  return isSaid
    ? { tone: 'said', text: '! Asks for a fix' }
    : { tone: 'wrong', text: `✗ ${stored}, silently` };
}
const verdicts = computed(() => ({
  plain: verdictOn(parseFloat(plain.value), false),
  field: verdictOn(snapshot.value.value, !!snapshot.value.message),
}));

// The field is attached only after its keys, or a screen reader would announce a replay that nobody asked for.
defineExpose({
  clear() {
    detach?.();
    field.reset(null);
    [plain.value, input.value!.value, pressed.value, stage.value] = ['', '', 0, 'waiting'];
  },
  press(key: string) {
    plain.value = key === BACKSPACE ? plain.value.slice(0, -1) : plain.value + key;
    field.focus();
    if (key === BACKSPACE) field.deleteBackward();
    else field.insert(key);
    [input.value!.value, stage.value] = [snapshot.value.text, 'playing'];
    pressed.value++;
  },
  leave() {
    field.blur();
    [input.value!.value, stage.value] = ['', 'played'];
    detach = attach(input.value!, field, { message: message.value });
  },
});
</script>

<template>
  <div :class="['replay-row', stage]" role="group" :aria-label="entry.title" @input="stage = 'own'">
    <div class="keys">
      <span class="title">{{ entry.title }}</span>
      <span>
        <kbd v-for="(key, at) in entry.keys" :key="at" :class="{ pressed: at < pressed }">{{ key }}</kbd>
      </span>
    </div>
    <div class="plain">
      <input v-model="plain" aria-label="Plain input" autocomplete="off" />
      <p :class="['verdict', verdicts.plain.tone]">{{ verdicts.plain.text }}</p>
    </div>
    <div class="field">
      <input ref="input" aria-label="fieldwright" autocomplete="off" />
      <p :class="['verdict', verdicts.field.tone]">{{ verdicts.field.text }}</p>
    </div>
    <p ref="message" class="message" />
  </div>
</template>
