<script>
  let { title, comments } = $props();
</script>
<section class="comments">
  <h2>{title}</h2>
  {#each comments as comment}
    <article data-id={comment.id}>
      <h3>{comment.handle}</h3>
      <p>{comment.body}</p>
    </article>
  {/each}
</section>
