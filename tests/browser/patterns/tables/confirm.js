const OPEN = "Tab Enter";

export default {
  patterns: ["alertdialog"],
  html: `<button type="button" class="confirm-js" data-title="Delete it?" data-message="It is gone for good."
    onclick="this.textContent = 'Deleted'">Delete</button>`,
  roles: [
    {
      rule: "It is a modal alert dialog with a name and a description",
      from: OPEN,
      has: 'alertdialog "Delete it?" modal description="It is gone for good." > button "Confirm"',
    },
    { rule: "The page behind it is inert", from: OPEN, lacks: ['button "Before"', 'button "Delete"'] },
  ],
  keys: [
    {
      key: "Enter, Space",
      where: "On the host",
      does: "Asks, with the focus on Cancel",
      from: "Tab",
      focus: 'button "Cancel"',
      trials: [{ press: "Enter" }, { press: "Space" }],
    },
    {
      key: "Tab, Shift + Tab",
      does: "Moves to the other button",
      trials: [
        { from: OPEN, press: "Shift+Tab", focus: 'button "Confirm"' },
        { from: `${OPEN} Tab`, press: "Tab", focus: 'button "Cancel"' },
      ],
    },
    {
      key: "Enter, Space",
      where: "On a button",
      does: "Answers, and returns the focus",
      trials: [
        { from: `${OPEN} Tab`, press: "Enter", focus: 'button "Deleted"' },
        { from: OPEN, press: "Space", focus: 'button "Delete"' },
      ],
    },
    { key: "Escape", does: "Answers no", from: OPEN, press: "Escape", focus: 'button "Delete"', lacks: "alertdialog" },
  ],
};
