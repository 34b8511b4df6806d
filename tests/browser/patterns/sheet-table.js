/** The table that `bottom-sheet` and `drawer` share. */
export function sheetTable(kind) {
  const sheet = (host = "") => `<div class="${kind} ${kind}-js" ${host}>
    <button type="button" data-part="trigger">Show</button>
    <div data-part="content"><h2 data-part="title">Basket</h2><p data-part="description">Two items</p>
      <button type="button">Pay</button></div></div>`;
  const OPEN = "Tab Enter";
  return {
    patterns: ["dialog-modal"],
    html: sheet(),
    roles: [
      { rule: "Its trigger says what it opens", source: "own", has: 'button "Show" hasPopup=dialog expanded=false' },
      {
        rule: "It is a modal dialog with a name, a description and a close button, and the page is out of reach",
        from: OPEN,
        has: ['dialog "Basket" modal description="Two items" > button "Pay"', 'dialog > button "Close"'],
        lacks: 'button "Before"',
      },
      {
        rule: "One that leaves the page in reach does not claim to be modal",
        html: sheet("data-non-modal"),
        from: OPEN,
        has: ["dialog !modal", 'button "Before"'],
      },
    ],
    keys: [
      {
        key: "Enter, Space",
        where: "The trigger",
        does: "Opens it, and moves the focus into it",
        from: "Tab",
        focus: 'dialog > button "Pay"',
        trials: [{ press: "Enter" }, { press: "Space" }],
      },
      {
        key: "Tab, Shift + Tab",
        does: "Goes round the controls in it",
        trials: [
          { from: `${OPEN} Tab`, press: "Tab", focus: 'button "Pay"' },
          { from: OPEN, press: "Shift+Tab", focus: 'button "Close"' },
        ],
      },
      {
        key: "Escape",
        does: "Closes it, and gives the focus back",
        from: OPEN,
        press: "Escape",
        focus: 'button "Show"',
        lacks: "dialog",
      },
      {
        key: "Enter, Space",
        where: "The grabber",
        does: "Goes to the next snap point",
        source: "own",
        html: sheet('data-size="expanded" data-snap-points="40%, 1"'),
        from: `${OPEN} Shift+Tab`,
        press: "Enter",
        holds: () => !!document.querySelector("[data-part=content][data-expanded]"),
      },
    ],
  };
}
