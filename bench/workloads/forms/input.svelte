<script>
  let { field } = $props();
</script>
<input type={field.type} id={field.name} name={field.name} class={field.error ? "input input--error" : "input"} value={field.value} placeholder={field.placeholder} required={field.required} disabled={field.disabled} {...field.more}>
