/** Whether a fieldset disables an element. What is in its first legend stays enabled. */
export function inDisabledFieldset(element: Element): boolean {
  const fieldset = element.closest("fieldset[disabled]");
  if (!fieldset) return false;
  if (!fieldset.querySelector(":scope > legend")?.contains(element)) return true;
  return !!fieldset.parentElement && inDisabledFieldset(fieldset.parentElement);
}
