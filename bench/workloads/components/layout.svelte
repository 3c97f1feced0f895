<script>
  let { title, user, children } = $props();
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
    {@render children()}
  </main>
  <footer>Prices include tax.</footer>
</body>
</html>
