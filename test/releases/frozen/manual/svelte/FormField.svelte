<!-- FormField.svelte -->
<script>
  import { bind, createField } from 'fieldwright';
  import { attach } from 'fieldwright/dom';
  import { BehaviorSubject } from 'rxjs';
  import { untrack } from 'svelte';

  let { label, value = $bindable(), ...options } = $props();
  let message = $state();

  const field = createField(untrack(() => ({ policy: 'COMMIT', ...options })));
  const orNull = (given) => (given === '' ? null : (given ?? null));
  const held = new BehaviorSubject(orNull(value));
  bind(field, held);
  held.subscribe((next) => next !== orNull(value) && (value = next));

  $effect(() => {
    const latest = orNull(value);
    untrack(() => held.next(latest));
  });
  $effect(() => {
    const latest = { ...options };
    untrack(() => field.configure(latest));
  });
</script>

<label>{label} <input {@attach (input) => attach(input, field, { message })} /></label>
<p bind:this={message}></p>
