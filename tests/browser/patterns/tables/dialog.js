const FIELDS = '<label>Name <input name="name"></label><button type="button">Save</button>';
const dialog = (attributes = "", body = FIELDS) => `
  <div class="dialog dialog-js" ${attributes}><button data-part="trigger">Rename</button><div data-part="content">
    <h2>Project</h2><p data-part="description">Links keep working.</p>${body}</div></div>`;
const alert = dialog(
  'data-role="alertdialog"',
  '<button>Delete</button><button data-part="close-trigger">Keep</button>',
);
const LONG = '<p style="height:2000px">Terms</p>';
const OPEN = "Tab Enter";

export default {
  patterns: ["dialog-modal", "alertdialog"],
  html: dialog(),
  roles: [
    {
      rule: "It is a modal dialog with a name and a description, and holds its controls",
      from: OPEN,
      has: 'dialog "Project" modal description="Links keep working." > textbox "Name"',
    },
    {
      rule: "The page behind it is inert",
      from: OPEN,
      lacks: ['button "Before"', 'button "Rename"', 'button "After"'],
    },
    { rule: "It has a button that closes it", from: OPEN, has: 'dialog > button "Close"' },
    {
      rule: "An alert has its own role, and its message as the description",
      html: alert,
      from: OPEN,
      has: 'alertdialog "Project" modal description="Links keep working."',
    },
    { rule: "The trigger says what it opens", source: "own", has: 'button "Rename" hasPopup=dialog expanded=false' },
    {
      rule: "One that is not modal leaves the page in the tree",
      source: "own",
      html: dialog('data-modal="false"'),
      from: OPEN,
      has: ["dialog !modal", 'button "After"'],
    },
  ],
  keys: [
    {
      key: "Enter, Space",
      where: "On the trigger",
      does: "Opens it, and moves [the focus](#focus) inside",
      from: "Tab",
      press: "Enter",
      trials: [
        { focus: 'textbox "Name"' },
        { press: "Space", html: alert, focus: 'button "Keep"' },
        { html: dialog("", LONG + FIELDS), focus: 'dialog "Project"' },
        {
          html: dialog("", `${LONG}<input aria-label="Signature" data-autofocus>`),
          focus: 'textbox "Signature"',
          holds: () => document.activeElement.getBoundingClientRect().bottom <= innerHeight,
        },
      ],
    },
    {
      key: "Tab",
      does: "Moves to the next control, and from the last to the first",
      press: "Tab",
      trials: [
        { from: OPEN, focus: 'button "Save"' },
        { from: `${OPEN} Tab Tab`, focus: 'textbox "Name"' },
        {
          html: dialog('data-role="alertdialog"', '<button>Keep</button><input type="time" aria-label="At">'),
          from: `${OPEN} Tab`,
          focus: "spinbutton valuemax=59",
        },
        { html: dialog('data-modal="false" data-trap-focus'), from: `${OPEN} Tab Tab`, focus: 'textbox "Name"' },
      ],
    },
    {
      key: "Shift + Tab",
      does: "Moves to the control before, and from the first to the last",
      press: "Shift+Tab",
      trials: [
        { from: `${OPEN} Tab`, focus: 'textbox "Name"' },
        { from: OPEN, focus: 'button "Close"' },
        { html: dialog("", LONG + FIELDS), from: OPEN, focus: 'button "Close"' },
      ],
    },
    {
      key: "Escape",
      does: "Closes it, and returns the focus to what opened it",
      from: OPEN,
      press: "Escape",
      focus: 'button "Rename"',
      lacks: ["dialog", "alertdialog"],
      trials: [{}, { html: alert }],
    },
  ],
};
