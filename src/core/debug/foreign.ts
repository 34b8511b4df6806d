/** Tells the attributes that a page or another library may have put on an element from those that can only be ours. */
import { closest } from "../runtime/dom.js";

const LIBRARIES = /^data-(bs|hx|turbo|up|phx|ng|v|x|test|testid|cy|qa|partwise)(-|$)/;

/** Those of Stimulus, Rails and Bootstrap 4, and our own that may stand on any element. */
const ANYWHERE =
  /^data-(controller|action|method|remote|confirm|toggle|dismiss|part|id|scope|state|eager|debug|dirty|page-focus|(no-)?autofocus|no-drag|no-draft|translations|fallback-locale|path|schema|empty-value|validate-(initially|continuously)|visible-when|equals|not-equals|satisfies|error-.+|attr-.+|text|item-text)$/;

/** Some kinds have these options, but pages use the same words for their own data and state. */
const EVERYDAY =
  /^data-(name|value|label|type|size|count|index|title|content|target|src|role|style|format|view|page|step|start|time|lang|parent|country|currency|unit|min|max|form|order|color|disabled|invalid|required|readonly|loading|open|checked|visible|pressed|edit|editable|selected|time-zone|aria-.+)$/;

export const isEveryday = (attribute: string): boolean => EVERYDAY.test(attribute);

export function isForeign(attribute: string, element: Element): boolean {
  if (LIBRARIES.test(attribute) || ANYWHERE.test(attribute)) return true;
  // Bootstrap 4 and its plugins put their options beside this one, with no prefix.
  if (element.hasAttribute("data-toggle")) return true;
  const [, controller] = attribute.match(/^data-(.+?)-(?:.+-)?(?:target|value|class|param|outlet)$/) ?? [];
  return !!controller && !!closest(element, `[data-controller*="${CSS.escape(controller)}"]`);
}
