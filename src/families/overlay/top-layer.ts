/** The top layer, and the few rules that an overlay needs to be usable without the theme. */
const sheets = new Map<string, CSSStyleSheet>();

/** Adds rules to an element's root, below the theme and the page's own. A constructed sheet passes a strict policy. */
export function adoptRules(element: Element, rules: string): void {
  let sheet = sheets.get(rules);
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(`@layer partwise.base{${rules}}`);
    sheets.set(rules, sheet);
  }
  const root = element.getRootNode() as Document;
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

/** Undoes what browsers give a popover. */
export const POPOVER_RESET = "margin:0;border:0;padding:0;width:auto;height:auto;color:inherit;background:none;";

export function setShown(element: HTMLElement | undefined, isShown: boolean): void {
  if (element?.popover && element.isConnected && element.matches(":popover-open") !== isShown) element.togglePopover();
}

/** Lifts an element above the rest of the top layer, which is ordered by arrival. */
export function raise(element: HTMLElement | undefined): void {
  const focused = document.activeElement as HTMLElement | null;
  setShown(element, false);
  setShown(element, true);
  if (document.activeElement !== focused) focused?.focus({ preventScroll: true });
}
