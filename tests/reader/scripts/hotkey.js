export default {
  html: `<button type="button" class="hotkey-js" data-keys="mod+s">Save <kbd data-part="kbd"></kbd></button>
    <input class="hotkey-js" data-keys="mod+y" aria-label="Filter">`,
  tab: [{ press: "Tab", says: "Save push button" }],
  cursor: [{ press: "Down", says: "Save push button" }],
  changes: {
    "a field that its shortcut focuses is spoken": [{ press: "ctrl+y", says: "Filter entry" }],
  },
};
