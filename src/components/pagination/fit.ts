/** Fits the props of a part to the element that the author chose for it. */
import type { PartProps } from "../../core/declaration.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";

/** A link that the server printed keeps its URL. */
function fitHref(element: HTMLElement, props: PartProps): PartProps {
  if (authored(element, "href") !== null || element.localName !== "a") props.href = undefined;
  return props;
}

export function fitItem(element: HTMLElement, props: PartProps): PartProps {
  if (!element.matches("a,button")) props["aria-label"] = undefined;
  if (authored(element, "aria-current")) props["aria-current"] ??= "false";
  return fitHref(element, props);
}

export function fitArrow(element: HTMLElement, arrow: string, props: PartProps): PartProps {
  if (props.href) props.rel = authored(element, "rel") ?? arrow;
  // Words of the author's are the name, which a label would hide from voice control.
  if (/\p{L}/u.test(element.textContent)) props["aria-label"] = undefined;
  if (isGenerated(element)) props.children = arrow === "prev" ? "‹" : "›";
  return fitHref(element, props);
}

export function fitRoot(element: HTMLElement, props: PartProps): PartProps {
  if (!element.closest("nav")) props.role = "navigation";
  else if (element.localName !== "nav") props["aria-label"] = undefined;
  return props;
}
