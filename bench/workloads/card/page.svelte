<script>
  let { id, handle, team, place, motto } = $props();
</script>
<article class="card" data-id={id}>
  <h2 title={handle}>{team}</h2>
  <p class="place">{place}</p>
  <p class="motto">{motto}</p>
</article>
