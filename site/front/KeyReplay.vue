<script setup lang="ts">
import { onMounted, onUnmounted, ref, useTemplateRef } from 'vue';
import { ENTRIES } from './entries.js';
import './replay.css';
import ReplayRow from './ReplayRow.vue';

/** Milliseconds before a key, and before a field is left. The whole replay takes about eight seconds. */
const [KEY, LEAVE] = [210, 450];

const rows = useTemplateRef<InstanceType<typeof ReplayRow>[]>('rows');
const isPlaying = ref(false);
let steps: { delay: number; run(): void }[] = [];
let timer: number | undefined;

function playNext() {
  const [next] = steps;
  isPlaying.value = !!next;
  if (next) timer = window.setTimeout(() => (steps.shift(), next.run(), playNext()), next.delay);
}

function finish() {
  clearTimeout(timer);
  for (const { run } of steps.splice(0)) run();
  isPlaying.value = false;
}

function play() {
  const all = rows.value ?? [];
  for (const row of all) row.clear();
  steps = all.flatMap((row, at) => [
    ...[...ENTRIES[at]!.keys].map((key) => ({ delay: KEY, run: () => row.press(key) })),
    { delay: LEAVE, run: row.leave },
  ]);
  playNext();
}

onMounted(() => {
  play();
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) finish();
});
onUnmounted(() => clearTimeout(timer));
</script>

<template>
  <div class="replay vp-raw">
    <div class="replay-row head">
      <div class="keys">
        <button type="button" @click="isPlaying ? finish() : play()">
          {{ isPlaying ? 'Skip to the end' : 'Play again' }}
        </button>
      </div>
      <div class="plain">A plain input <small>read with parseFloat</small></div>
      <div class="field">fieldwright <small>dollars, keepTyped</small></div>
    </div>
    <ReplayRow v-for="entry in ENTRIES" :key="entry.keys" ref="rows" :entry="entry" @focusin="finish" />
  </div>
</template>
