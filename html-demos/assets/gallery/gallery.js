/** The gallery's settings and event logs. */
const STORAGE_KEY = "partwise-gallery";
const LOG_LENGTH = 3;
const settings = document.getElementById("site-settings");

function apply({ scheme = "auto", theme = "default", dir = "ltr", lang = "en" }) {
  Object.assign(document.documentElement.dataset, { theme: scheme, partwiseTheme: theme });
  for (const example of document.querySelectorAll(".site-live")) Object.assign(example, { dir, lang });
}

function restore() {
  try {
    const saved = Object.fromEntries(new URLSearchParams(localStorage.getItem(STORAGE_KEY) ?? ""));
    for (const group of settings.querySelectorAll("[data-name]")) {
      const value = saved[group.dataset.name];
      if (value)
        for (const item of group.querySelectorAll("[data-value]"))
          item.toggleAttribute("data-checked", item.dataset.value === value);
    }
    apply(saved);
  } catch {
    // Storage may be blocked, and then the defaults hold.
  }
}

function log({ type, detail, target }) {
  const list = target.closest?.(".site-live")?.parentElement.querySelector(".site-log");
  if (!list) return;
  const plain = (key, value) =>
    value instanceof Node || value instanceof Event || key === "collection" ? undefined : value;
  const entry = document.createElement("li");
  const name = Object.assign(document.createElement("b"), { textContent: type });
  entry.append(name, ` ${JSON.stringify(detail, plain)?.slice(0, 160) ?? ""}`);
  list.prepend(entry);
  list.children[LOG_LENGTH]?.remove();
}

restore();
settings.addEventListener("change", () => {
  const data = new FormData(settings);
  apply(Object.fromEntries(data));
  localStorage.setItem(STORAGE_KEY, new URLSearchParams(data));
});
for (const type of JSON.parse(document.getElementById("site-events")?.text ?? "[]"))
  document.addEventListener(type, log);
