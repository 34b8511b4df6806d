/** What behaviour needs, theme or no theme. A constructed sheet passes a strict `style-src`. */
const RULES =
  "[data-scope][hidden]:not([hidden=until-found]){display:none!important}" +
  "[data-scope][hidden=until-found]{display:block!important;position:absolute!important;" +
  "padding:0!important;border:0!important;min-height:0!important}" +
  "@layer partwise.base{[data-part=positioner][popover]{inset:auto;margin:0;border:0;padding:0;" +
  "overflow:visible;color:inherit;background:none}}";

let sheet: CSSStyleSheet | undefined;

export function adoptBaseStyle(root: Document | ShadowRoot): void {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(RULES);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
