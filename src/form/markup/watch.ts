/** Tells the changes to a form's markup that matter from the many that its components make. */
import { isElement, matches } from "../../core/runtime/dom.js";
import { CONTROLS } from "./dom.js";

const STRUCTURE = `${CONTROLS},[name],option,template,[data-t],[data-visible-when],[data-scope=form],[data-part]:not([data-scope]),[data-part*=error]`;
const OWN = `${CONTROLS},[name],fieldset,.form-js,[data-t],[data-visible-when],[data-scope=form],[data-part]:not([data-scope])`;
/** What components, themes and htmx write as the visitor moves about. */
const PASSING =
  /^(class|style|tabindex|aria-(?!invalid|describedby)|data-(state|focus|hover|active|highlighted|partwise-was|placement))/;

const hasStructure = (node: Node): boolean =>
  isElement(node) && (matches(node, STRUCTURE) || !!node.querySelector(STRUCTURE));

export function matters({ target, attributeName, addedNodes, removedNodes }: MutationRecord): boolean {
  const element = target as Element;
  if (!attributeName)
    return (
      matches(element, "[data-t],[data-part*=error],[data-part=value]") ||
      [...addedNodes, ...removedNodes].some(hasStructure)
    );
  return !PASSING.test(attributeName) && matches(element, OWN);
}
