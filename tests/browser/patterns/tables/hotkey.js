const KBD = '<kbd data-part="kbd"></kbd>';

export default {
  html: `<button type="button" class="hotkey-js" data-keys="alt+s, n">Save ${KBD}</button>
    <a href="#orders" class="hotkey-js" data-keys="g o">Orders ${KBD}</a>`,
  roles: [
    {
      rule: "The control tells its shortcuts, and the keys that it shows are no part of its name",
      source: "own",
      has: 'button "Save" keyshortcuts="Alt+S N"',
    },
    {
      rule: "A sequence, which ARIA cannot express, stays in the name",
      source: "own",
      has: 'link "Orders G O" !keyshortcuts',
    },
  ],
};
