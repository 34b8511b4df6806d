export default {
  html: `<div class="popover popover-js"><button data-part="trigger">Remind me</button><div data-part="content">
    <h2 data-part="title">Reminder</h2><p data-part="description">One message.</p>
    <label>Days <input value="2"></label></div></div>`,
  tab: [
    { press: "Tab", says: ["Remind me collapsed push button", "opens dialog"] },
    { press: "Return", says: ["Reminder", "dialog", "One message", "Days entry 2"] },
    { press: "Escape", says: "Remind me" },
  ],
  cursor: [{ press: "Down", says: "Remind me collapsed push button" }],
};
