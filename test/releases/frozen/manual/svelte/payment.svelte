<script>
  import { card, date, number } from 'fieldwright';
  import FormField from './FormField.svelte';

  let { onSave } = $props();
  let values = $state({ amount: 100, due: '2027-03-09', card: '4242424242424242' });

  function onsubmit(event) {
    event.preventDefault();
    onSave($state.snapshot(values));
  }
</script>

<form novalidate {onsubmit}>
  <FormField label="Amount" format={number({ locale: 'en-US' })} max={5000} bind:value={values.amount} />
  <FormField label="Due date" format={date({ locale: 'en-US' })} bind:value={values.due} />
  <FormField label="Card" format={card()} bind:value={values.card} />
  <button>Save</button>
</form>
