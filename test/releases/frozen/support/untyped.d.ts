/// <reference lib="es2023.array" />

// Libraries that bring no types.
declare module 'alpinejs';
declare module '@hotwired/turbo';

// The samples that are written in plain JavaScript.
declare module '*.js';
declare module '*.svelte';
declare module '*/field-input.vue';
