const OPEN = "Control+k";

export default {
  patterns: ["dialog-modal", "combobox"],
  html: `<div class="pw-command-palette command-palette-js"><button data-part="trigger">Search</button>
    <div data-part="content"><div data-part="list"><div data-part="item-group"><h2>Go to</h2>
      <a href="#orders">Orders</a><button type="button" disabled>Refunds</button><a href="#customers">Customers</a>
      <a href="#settings">Settings</a></div></div></div></div>`,
  roles: [
    {
      rule: "It is a modal dialog with a combobox, whose list holds named groups of options",
      from: OPEN,
      has: [
        'dialog "Commands" modal > combobox expanded=true autocomplete=list',
        'listbox "Commands" > group "Go to" > option "Orders" selected=false',
        'option "Refunds" disabled',
      ],
      lacks: ['button "Before"', "link"],
    },
    {
      rule: "The trigger says what it opens, and by which keys",
      source: "own",
      has: 'button "Search" hasPopup=dialog expanded=false keyshortcuts=Control+K',
    },
  ],
  keys: [
    {
      key: "Ctrl + K, or ⌘ K",
      does: "Opens it with the focus in its input, or closes it",
      source: "own",
      press: OPEN,
      trials: [{ has: "dialog > combobox focused" }, { from: OPEN, lacks: "dialog", focus: 'button "Before"' }],
    },
    {
      key: "Down, Up",
      does: "Highlights the next or the previous item, and goes round at the ends",
      trials: [
        { from: OPEN, press: "ArrowDown", has: 'option "Orders" selected' },
        { from: `${OPEN} ArrowDown`, press: "ArrowDown", has: 'option "Customers" selected' },
        { from: `${OPEN} ArrowDown`, press: "ArrowUp", has: 'option "Settings" selected' },
      ],
    },
    {
      key: "Page Down, Page Up",
      does: "Moves the highlight by ten items",
      source: "own",
      trials: [
        { from: `${OPEN} ArrowDown`, press: "PageDown", has: 'option "Settings" selected' },
        { from: `${OPEN} ArrowUp`, press: "PageUp", has: 'option "Orders" selected' },
      ],
    },
    {
      key: "Enter",
      does: "Clicks the highlighted item, with the modifiers that are held",
      from: `${OPEN} "cus"`,
      press: "Enter",
      lacks: "dialog",
      holds: () => location.hash === "#customers",
    },
    {
      key: "Escape",
      does: "Closes it, and returns the focus",
      from: "Tab Enter",
      press: "Escape",
      focus: 'button "Search"',
      lacks: "dialog",
    },
  ],
};
