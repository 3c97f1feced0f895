<script>
  let { title, rows } = $props();
</script>
<table>
  <caption>{title}</caption>
  <thead>
    <tr><th>Id</th><th>Item</th><th>Views</th><th>Sold</th><th>Returned</th><th>Rating</th><th>Revenue</th></tr>
  </thead>
  <tbody>
    {#each rows as row}
      <tr>
        <td>{row.id}</td>
        <td>{row.item}</td>
        <td>{row.views}</td>
        <td>{row.sold}</td>
        <td>{row.returned}</td>
        <td>{row.rating}</td>
        <td>{row.revenue.toFixed(2)}</td>
      </tr>
    {/each}
  </tbody>
</table>
