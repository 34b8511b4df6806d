import { get } from "/dist/partwise.js";

document.getElementById("language").addEventListener("change", ({ target }) => {
  document.getElementById("library").lang = target.value;
});

const { formatMessage, renderMessage } = await get("scripted");
document.getElementById("formatted").textContent = formatMessage("shelf.greeting", { name: "Jonas" });
document
  .getElementById("rendered")
  .append(renderMessage("Shelf **{shelf}** is full.{br}Try the next.", { shelf: "_B_" }));
