// The samples that are written in plain JavaScript.
declare module '*.svelte';
declare module '*/3.vue';
