// The samples that are written in plain JavaScript.
declare module '*.js';
declare module '*.svelte';
declare module '*/field-input.vue';
