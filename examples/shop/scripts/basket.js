// When a quantity changes, the server renders the rows that differ, and each replaces the row with its id.
document.querySelector(".basket")?.addEventListener("change", async ({ target: { form } }) => {
  const body = new URLSearchParams(new FormData(form));
  const response = await fetch(`${form.action}?rows`, { method: "POST", body });
  if (!response.ok) return form.reset();

  const answer = document.createElement("template");
  answer.innerHTML = await response.text();
  for (const row of [...answer.content.children]) {
    document.getElementById(row.id).replaceWith(row);
    row.querySelector("select")?.focus();
  }
});
