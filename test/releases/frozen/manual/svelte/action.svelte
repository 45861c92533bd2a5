<script>
  import { createField, number } from 'fieldwright';
  import { attach } from 'fieldwright/dom';

  const price = createField({ format: number() });
  const value = price.value$; // an Observable is a Svelte store
  const field = (input, given) => ({ destroy: attach(input, given) });
</script>

<input use:field={price} /> {$value}
