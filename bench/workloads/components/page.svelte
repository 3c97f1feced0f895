<script>
  import Layout from "./layout.svelte";
  import Product from "./product.svelte";
  let { title, user, products } = $props();
</script>
<Layout title={title} user={user}>
  <h1>{title}</h1>
  <ul class="products">
    {#each products as product}
      <Product product={product} />
    {/each}
  </ul>
</Layout>
