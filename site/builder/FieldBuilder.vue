<script setup lang="ts">
import { createField } from 'fieldwright';
import * as locales from 'fieldwright/locales';
import { useRouter } from 'vitepress';
import { computed, onUnmounted, ref, watch } from 'vue';
import { callOf, FORMAT, isFormat, LOCALE, readAddress, TARGETS, writeAddress } from './address.js';
import BoundControl from './BoundControl.vue';
import { boundsOf, isSettled } from './bounds.js';
import './builder.css';
import { withFormat, withSetting } from './changes.js';
import { WRITERS } from './code.js';
import { make } from './factories.js';
import FieldPreview from './FieldPreview.vue';
import { FORMATS, rulesOf } from './formats.js';
import { Highlighted } from './highlighted.js';
import { planOf } from './plan.js';
import { draftName, type BoundName, type Choice } from './setting.js';
import SettingControl from './SettingControl.vue';

const { addLanguages, ...packs } = locales;
addLanguages(...Object.values(packs));

const languageNames = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
const formatMenu: Choice = { ...FORMAT, titleOf: (name) => (isFormat(name) ? FORMATS[name].title : name) };
const localeMenu: Choice = { ...LOCALE, titleOf: (locale) => languageNames.of(locale) };

const first = readAddress(location.search);
const [state, ignored, copied] = [ref(first.state), ref(first.ignored), ref('')];
const cleared = ref<string[]>([]);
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
    const settings = readAddress(fieldAddress.value).state;
    const plan = planOf(settings);
    const field = plan && createField({ ...plan.options, format: make(plan.options.format) });
    return { bounds: boundsOf(settings), plan, field };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
});
const unsettled = computed(() => built.value.bounds?.filter((bound) => !isSettled(bound)) ?? []);
const listOf = (labels: string[]) =>
  new Intl.ListFormat('en').format(labels.map((label) => `the ${label.toLowerCase()}`));

/** The bounds' fields start afresh for another format, and when a link or Back brings another address. */
const visits = ref(0);
const boundsKey = computed(() => JSON.stringify([visits.value, state.value.locale, callOf(state.value)]));

function enterBound(name: BoundName, plain: string, draft: string) {
  state.value = { ...state.value, [name]: plain, [draftName(name)]: draft };
  cleared.value = [];
}

function chooseFormat(name: unknown) {
  if (isFormat(name)) ({ state: state.value, cleared: cleared.value } = withFormat(state.value, name));
}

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
  if (location.pathname !== pathname) return;
  [state.value, cleared.value] = [readAddress(location.search).state, []];
  visits.value++;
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
          @update:model-value="chooseFormat"
        />
        <SettingControl v-model="state.locale" :setting="localeMenu" />
      </div>
      <p class="message cleared" role="status">
        <template v-if="cleared.length">Changing the format cleared {{ listOf(cleared) }}.</template>
      </p>
      <fieldset v-for="[title, settings] in groups" :key="title" class="group">
        <legend>{{ title }}</legend>
        <template v-for="setting in settings" :key="setting.name">
          <template v-if="setting.kind === 'bound'">
            <BoundControl
              v-for="bound in built.bounds?.filter(({ name }) => name === setting.name)"
              :key="bound.name + boundsKey"
              :bound="bound"
              :locale="state.locale"
              @enter="(plain, draft) => enterBound(bound.name, plain, draft)"
            />
          </template>
          <SettingControl
            v-else
            :setting="setting"
            :model-value="state[setting.name] ?? setting.first"
            :is-implied="setting.kind === 'toggle' && !!setting.impliedBy && !!state[setting.impliedBy]"
            @update:model-value="state = withSetting(state, setting.name, $event)"
          />
        </template>
      </fieldset>
    </div>
    <div class="result">
      <p class="problem" role="status">{{ built.error }}</p>
      <p class="waiting" role="status">
        <template v-if="unsettled.length"
          >The field and its code are waiting for {{ listOf(unsettled.map(({ label }) => label)) }}.</template
        >
      </p>
      <template v-if="built.plan && built.field">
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
