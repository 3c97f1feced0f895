<script>
  import Tag from "./tag.svelte";
  let { product } = $props();
</script>
<li class="product" data-id={product.id}>
  <a href="/products/{product.slug}"><img src={product.image} alt={product.name}></a>
  <h2>{product.name}</h2>
  <p>{product.summary}</p>
  <p class="price">
    {#if product.onSale}
      <del>{product.listPrice.toFixed(2)} USD</del>
    {/if}
    <strong>{product.price.toFixed(2)} USD</strong>
  </p>
  {#if product.stock > 5}
    <p class="stock">In stock</p>
  {:else if product.stock > 0}
    <p class="low">Only {product.stock} left</p>
  {:else}
    <p class="gone">Sold out</p>
  {/if}
  <ul class="tags">
    {#each product.tags as tag}
      <Tag tag={tag} />
    {/each}
  </ul>
</li>
