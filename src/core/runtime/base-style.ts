/** What behaviour needs, theme or no theme. Constructed sheets pass a strict `style-src`. */
const HIDING =
  "[data-scope][hidden]:not([hidden=until-found]){display:none!important}" +
  "[data-scope][hidden=until-found]{display:block!important;position:absolute!important;" +
  "padding:0!important;border:0!important;min-height:0!important}";

/** A new layer makes the browser restyle the whole page, so this one waits until a host runs. */
const TOP_LAYER =
  "@layer partwise.base{[data-part=positioner][popover]{inset:auto;margin:0;border:0;padding:0;" +
  "overflow:visible;color:inherit;background:none}}";

const sheets: Record<string, CSSStyleSheet> = {};

export function adoptBaseStyle(root: Document | ShadowRoot, isRunning: boolean): void {
  for (const rules of isRunning ? [HIDING, TOP_LAYER] : [HIDING]) {
    const sheet = sheets[rules] ?? new CSSStyleSheet();
    if (!sheets[rules]) sheet.replaceSync(rules);
    sheets[rules] = sheet;
    if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
  }
}
