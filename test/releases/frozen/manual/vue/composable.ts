import { number } from 'fieldwright';
import { useField } from 'fieldwright/vue';
import { ref } from 'vue';

const price = ref<number | null>(19.9);
export const { inputRef, messageRef, snapshot } = useField({ format: number() }, price); // <input :ref="inputRef">

export { price };
