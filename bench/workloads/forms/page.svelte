<script>
  import Field from "./field.svelte";
  let { title, id, sections } = $props();
</script>
<html lang="en">
  <head><title>{title}</title></head>
  <body>
    <form method="post" action="/accounts/{id}">
      {#each sections as section}
        <fieldset>
          <legend>{section.title}</legend>
          {#each section.fields as field}
            <Field field={field} />
          {/each}
        </fieldset>
      {/each}
      <button>Save</button>
    </form>
  </body>
</html>
