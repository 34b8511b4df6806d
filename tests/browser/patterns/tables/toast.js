const toaster = (between = "") => `<button type="button" commandfor="toasts" command="--create" data-title="Saved"
  data-duration="0">Save</button>${between}<div id="toasts" class="toast toast-js"></div>`;
const FAR = toaster("<button type=button>Between</button>");
const IN_DIALOG = `<div class="dialog dialog-js"><button data-part="trigger">Open</button><div data-part="content">
  <h2>Trip</h2>${toaster("</div></div>")}`;

export default {
  patterns: ["alert"],
  html: toaster(),
  roles: [
    {
      rule: "It comes into a live region that was there before, and takes no focus",
      trials: [
        { has: 'region "Notifications (alt+T)" live=polite' },
        { from: "Tab Enter", has: 'region > status "Saved"', focus: 'button "Save"' },
      ],
    },
  ],
  keys: [
    {
      key: "Alt + T",
      does: "Moves the focus to the toasts, also out of a modal dialog. Tab past the last one returns it.",
      source: "own",
      trials: [
        { from: "Tab Enter", press: "Alt+t", focus: "region" },
        { html: FAR, from: "Tab Enter Alt+t Tab Tab", press: "Tab", focus: 'button "Save"' },
        { html: IN_DIALOG, from: "Tab Enter Enter", press: "Alt+t Tab", focus: 'status "Saved"', has: "dialog" },
      ],
    },
    {
      key: "Tab, Shift + Tab",
      does: "Pass through the toasts and their buttons, where the host stands in the page",
      source: "own",
      trials: [
        { from: "Tab Enter", press: "Tab", focus: 'status "Saved"' },
        { from: "Tab Enter Tab Tab", press: "Tab", focus: 'button "After"' },
        { from: "Tab Enter Tab Tab Tab", press: "Shift+Tab Shift+Tab Shift+Tab", focus: 'button "Save"' },
      ],
    },
    {
      key: "Escape",
      where: "After Alt + T",
      does: "Returns the focus",
      source: "own",
      press: "Escape",
      focus: 'button "Save"',
      has: 'status "Saved"',
      trials: [{ from: "Tab Enter Alt+t" }, { html: IN_DIALOG, from: "Tab Enter Enter Alt+t" }],
    },
    {
      key: "Escape",
      where: "On a toast",
      does: "Dismisses it. The focus goes to the next, or back to where it came from.",
      source: "own",
      press: "Escape",
      focus: 'button "Save"',
      lacks: 'status "Saved"',
      trials: [{ from: "Tab Enter Tab" }, { html: IN_DIALOG, from: "Tab Enter Enter Alt+t Tab", has: "dialog" }],
    },
  ],
  departures: [
    {
      pattern: "An alert has the role `alert`, and stays until it is dismissed.",
      partwise: "A toast is a polite `status`, and goes after its duration.",
      reason:
        'Most toasts confirm what the visitor did, and should not cut off other speech. Give one that matters `data-duration="0"`.',
    },
  ],
};
