<script>
  let { title, user, products } = $props();
</script>
<html lang="en">
<head>
  <meta charset="utf-8">
  <title>{title}</title>
  <link rel="stylesheet" href="/assets/shop.css">
</head>
<body>
  <header>
    <a class="logo" href="/">Corner Shop</a>
    {#if user}
      <span class="user">Signed in as {user.handle}</span>
    {:else}
      <a href="/login">Sign in</a>
    {/if}
  </header>
  <main>
    <h1>{title}</h1>
    <ul class="products">
      {#each products as product}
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
              <li class="tag">{tag}</li>
            {/each}
          </ul>
        </li>
      {/each}
    </ul>
  </main>
  <footer>Prices include tax.</footer>
</body>
</html>
