const box = (label, input = "", host = "") =>
  `<p><label class="checkbox checkbox-js" ${host}><input type="checkbox" ${input}> ${label}</label></p>`;
const visit = (press) => [
  { press, says: "All files check box partially checked" },
  { press, says: "Brief check box checked" },
];

export default {
  html: box("All files", "", 'data-select-all="f"') + box("Brief", 'name="f" checked') + box("Logo", 'name="f"'),
  tab: visit("Tab"),
  cursor: visit("Down"),
  changes: { "says that it was ticked": [{ press: "Tab space", once: "checked", never: ["partially", "not"] }] },
};
