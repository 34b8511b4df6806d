/** What behaviour needs, theme or no theme. Constructed sheets pass a strict `style-src`. */
import { windowOf } from "./dom.js";

export const HIDING = "[data-scope][hidden]:not([hidden=until-found]){display:none!important}";

/** Undoes what browsers give a popover. Only a running host needs it. */
export const TOP_LAYER =
  "[data-part=positioner][popover]{inset:auto;margin:0;border:0;padding:0;overflow:visible;color:inherit;background:none}";

/** A frame cannot share its sheets. */
const sheetsByDocument = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/** The sheet goes last. Anywhere else in the list, it would make the browser restyle the whole page. */
export function adoptSheet(element: Element, text: string): void {
  const adopted = (element.getRootNode() as Document).adoptedStyleSheets;
  const sheets = sheetsByDocument.get(element.ownerDocument) ?? new Map<string, CSSStyleSheet>();
  sheetsByDocument.set(element.ownerDocument, sheets);
  const sheet = sheets.get(text) ?? new (windowOf(element).CSSStyleSheet)();
  if (!sheets.has(text)) sheet.replaceSync(text);
  sheets.set(text, sheet);
  if (!adopted.includes(sheet)) adopted.push(sheet);
}

/** Adds rules to an element's root in the lowest layer, so that the theme and the page win. */
export const adoptRules = (element: Element, rules: string): void =>
  adoptSheet(element, `@layer partwise.base{${rules}}`);
