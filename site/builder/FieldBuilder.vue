<script setup lang="ts">
import * as locales from 'fieldwright/locales';
import { useRouter } from 'vitepress';
import { computed, onUnmounted, ref, watch } from 'vue';
import { FORMAT, isFormat, LOCALE, readAddress, TARGETS, withFormat, writeAddress } from './address.js';
import './builder.css';
import { WRITERS } from './code.js';
import { fieldOf } from './field.js';
import FieldPreview from './FieldPreview.vue';
import { FORMATS, rulesOf } from './formats.js';
import { Highlighted } from './highlighted.js';
import { planOf } from './plan.js';
import type { Choice } from './setting.js';
import SettingControl from './SettingControl.vue';

const { addLanguages, ...packs } = locales;
addLanguages(...Object.values(packs));

const languageNames = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
const formatMenu: Choice = { ...FORMAT, titleOf: (name) => (isFormat(name) ? FORMATS[name].title : name) };
const localeMenu: Choice = { ...LOCALE, titleOf: (locale) => languageNames.of(locale) };

const first = readAddress(location.search);
const [state, ignored, copied] = [ref(first.state), ref(first.ignored), ref('')];
const format = computed(() => FORMATS[state.value.format]);
const groups = computed(() =>
  Object.entries({ Options: format.value.settings, Rules: rulesOf(format.value) }).filter(
    ([, all]) => all.length,
  ),
);

/** Choosing another kind of code leaves this as it is, and so the preview keeps what has been typed. */
const fieldAddress = computed(() => writeAddress({ ...state.value, code: 'html' }));
const built = computed(() => {
  try {
    const plan = planOf(readAddress(fieldAddress.value).state);
    return { plan, field: fieldOf(plan) };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
});
const writer = computed(() => WRITERS[state.value.code]);
const code = computed(() => (built.value.plan ? writer.value.write(built.value.plan) : ''));

watch(
  () => writeAddress(state.value),
  (query) => {
    history.replaceState(history.state, '', query ? `?${query}` : location.pathname);
    [ignored.value, copied.value] = [[], ''];
  },
);

// A link or Back may lead to another address of this same page, and the router then leaves the page as it is.
const [router, { pathname }] = [useRouter(), location];
router.onAfterRouteChange = () => {
  if (location.pathname === pathname) state.value = readAddress(location.search).state;
};
onUnmounted(() => delete router.onAfterRouteChange);

async function copy() {
  try {
    await navigator.clipboard.writeText(code.value);
    copied.value = 'Copied';
  } catch {
    getSelection()?.selectAllChildren(document.querySelector('.builder pre')!);
    copied.value = 'Selected. Copy it with the keyboard.';
  }
}
</script>

<template>
  <div class="builder vp-raw">
    <p v-if="ignored.length" class="problem" role="alert">
      The address has settings that the builder does not offer, so they were left out:
      {{ ignored.join(', ') }}
    </p>
    <div class="settings">
      <div class="group">
        <SettingControl
          :setting="formatMenu"
          :model-value="state.format"
          @update:model-value="isFormat($event) && (state = withFormat(state, $event))"
        />
        <SettingControl v-model="state.locale" :setting="localeMenu" />
      </div>
      <fieldset v-for="[title, settings] in groups" :key="title" class="group">
        <legend>{{ title }}</legend>
        <SettingControl
          v-for="setting in settings"
          :key="setting.name"
          v-model="state[setting.name]"
          :setting="setting"
          :is-implied="setting.kind === 'toggle' && !!setting.impliedBy && !!state[setting.impliedBy]"
        />
      </fieldset>
    </div>
    <div class="result">
      <p class="problem" role="status">{{ built.error }}</p>
      <template v-if="built.plan">
        <FieldPreview :key="fieldAddress" :field="built.field" :plan="built.plan" :keys="format.keys" />
        <div class="code-bar">
          <div role="radiogroup" aria-label="Code for">
            <label v-for="(title, name) in TARGETS" :key="name">
              <input v-model="state.code" type="radio" name="code" :value="name" />
              <span>{{ title }}</span>
            </label>
          </div>
          <button type="button" @click="copy">Copy</button>
          <span class="aside" role="status">{{ copied }}</span>
        </div>
        <pre
          tabindex="0"
          role="group"
          aria-label="Code"
        ><Highlighted :code="code" :language="writer.language" /></pre>
      </template>
    </div>
  </div>
</template>
