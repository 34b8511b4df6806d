/**
 * An attribute has one writer at a time. A form's condition holds `hidden` and `disabled` by marking the element, and
 * until the mark goes nothing else in Partwise writes that attribute there.
 */

/** On an element that a condition hides. */
export const UNMET = "data-partwise-unmet";
/** On a control that a condition has disabled. */
export const OFF = "data-partwise-off";

export const isHeld = (element: Element, attribute: string): boolean =>
  (attribute === "hidden" && element.hasAttribute(UNMET)) || (attribute === "disabled" && element.hasAttribute(OFF));

export const isHiddenByCondition = (element: Element): boolean => !!element.closest(`[${UNMET}]`);
