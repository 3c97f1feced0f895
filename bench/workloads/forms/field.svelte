<script>
  import Input from "./input.svelte";
  import Select from "./select.svelte";
  let { field } = $props();
</script>
<div class={field.error ? "field field--error" : "field"}>
  <label for={field.name}>{field.label}</label>
  {#if field.options}
    <Select field={field} />
  {:else}
    <Input field={field} />
  {/if}
  {#if field.hint}
    <p class="hint">{field.hint}</p>
  {/if}
  {#if field.error}
    <p class="error">{field.error}</p>
  {/if}
</div>
