/** The static site has no server to post to, so the front page's form shows what it would have sent. */
document.getElementById("site-order").addEventListener("form:submit", (event) => {
  event.preventDefault();
  const description = [...new FormData(event.target)].map(([name, value]) => `${name}=${value}`).join(", ");
  const detail = { type: "success", title: "The order is valid", description, duration: 8000 };
  document.getElementById("site-toasts").dispatchEvent(new CustomEvent("toast:create", { detail, bubbles: true }));
});
