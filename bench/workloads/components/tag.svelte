<script>
  let { tag } = $props();
</script>
<li class="tag">{tag}</li>
