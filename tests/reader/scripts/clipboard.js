export default {
  html: `<div class="clipboard clipboard-js"><label for="link">Invitation</label>
    <input id="link" value="7Q2M" readonly></div>`,
  tab: [
    { press: "Tab", says: ["Invitation", "read only", "7Q2M"] },
    { press: "Tab", says: "Copy push button" },
  ],
  cursor: [{ press: "Down Down", says: ["7Q2M", "Copy push button"] }],
  changes: { "says that it has copied": [{ press: "Tab Tab Return", once: "Copied" }] },
};
