/** The choices of a multiple select as tags in its trigger, whose text stays what it is without them. */
import { element, generated } from "../../core/runtime/generate.js";

export interface TagProps {
  tags?: boolean;
}

export function showTags(valueText: Element, labels: string[]): void {
  const isCurrent = valueText.childElementCount === labels.length && valueText.textContent === labels.join(", ");
  if (isCurrent) return;
  // The theme hides the commas, which a screen reader and an unstyled page still need.
  const commaAfter = (index: number): HTMLElement[] => (index < labels.length - 1 ? [element("span", {}, ", ")] : []);
  const tagOf = (label: string, index: number): HTMLElement =>
    generated(element("span", { "data-part": "tag" }, label, ...commaAfter(index)));
  valueText.replaceChildren(...labels.map(tagOf));
}
