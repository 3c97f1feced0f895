<script>
  let { field } = $props();
</script>
<select id={field.name} name={field.name} required={field.required}>
  {#each field.options as option}
    <option value={option.value} selected={option.value === field.value}>{option.label}</option>
  {/each}
</select>
