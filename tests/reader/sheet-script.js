/** The script that `bottom-sheet` and `drawer` share. */
export const sheetScript = (kind) => ({
  html: `<div class="${kind} ${kind}-js"><button type="button" data-part="trigger">Show</button>
    <div data-part="content"><h2 data-part="title">Basket</h2><p data-part="description">Two items</p>
      <button type="button">Pay</button></div></div>`,
  tab: [{ press: "Tab", says: ["Show", "collapsed", "button"] }],
  cursor: [{ press: "Down", says: ["Show", "button"], never: "Basket" }],
  changes: {
    "says what opened, and where the focus is": [
      { press: "Tab Return", says: ["Basket", "dialog", "Two items", "Pay"] },
      { press: "Escape", says: "Show" },
    ],
  },
});
