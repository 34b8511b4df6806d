const popover = (attributes = "") => `
  <div class="popover popover-js" ${attributes}><button data-part="trigger">Remind me</button><div data-part="content">
    <h2>Reminder</h2><label>Days <input name="days"></label><button type="button">Set</button></div></div>`;

export default {
  patterns: ["dialog-modal"],
  html: popover(),
  roles: [
    { rule: "It is a dialog with a name", from: "Tab Enter", has: 'dialog "Reminder" !modal > textbox "Days"' },
    {
      rule: "A modal one says so, and the page behind it is inert",
      html: popover("data-modal"),
      from: "Tab Enter",
      has: "dialog modal",
      lacks: 'button "After"',
    },
    { rule: "The trigger says what it opens", source: "own", has: "button hasPopup=dialog expanded=false" },
  ],
  keys: [
    {
      key: "Enter, Space",
      does: "On the trigger, opens it and moves the focus to its first control",
      from: "Tab",
      focus: 'textbox "Days"',
      trials: [{ press: "Enter" }, { press: "Space" }],
    },
    {
      key: "Tab, Shift + Tab",
      does: "Move through it, and close it on leaving. In a modal one they go round.",
      trials: [
        { from: "Tab Enter Tab", press: "Tab", focus: 'button "After"', lacks: "dialog" },
        { html: popover("data-modal"), from: "Tab Enter Tab", press: "Tab", focus: 'textbox "Days"' },
        { html: popover("data-modal"), from: "Tab Enter", press: "Shift+Tab", focus: 'button "Set"' },
      ],
    },
    {
      key: "Escape",
      does: "Closes it, and returns the focus to the trigger",
      from: "Tab Enter",
      press: "Escape",
      focus: 'button "Remind me" expanded=false',
    },
  ],
};
