/** What a field is called, and what its error says. */
import { kebab } from "../../core/runtime/names.js";
import { argumentsFor, keysFor } from "../errors/wording.js";
import type { Fault, Field, Spot } from "../fields/types.js";
import { isCheckable, labelsOf } from "../markup/controls.js";
import { type Control, wordsOf } from "../markup/dom.js";
import type { Messages } from "../markup/environment.js";

export const isGroup = ({ controls, element }: Spot): boolean =>
  !controls || (isCheckable(element as Control) && controls.filter(isCheckable).length > 1);

export function labelOf(spot: Spot): string {
  const { element, host, wrapper, isNameless } = spot as Field;
  const group = isGroup(spot) && element.closest("fieldset,[role$=group],[data-part=array]");
  const named = group || element;
  const id = named.getAttribute("aria-labelledby")?.split(" ")[0] ?? "";
  const label =
    (element.getRootNode() as Document).getElementById(id) ??
    (group ? group.querySelector(":scope>legend,:scope>caption") : labelsOf(element)[0]) ??
    (host ?? wrapper)?.querySelector("[data-part=label],label");
  return named.getAttribute("aria-label") || wordsOf(label) || (isNameless ? "" : `${spot.keys.at(-1)}`);
}

/** `data-error-<keyword>` on the control or around it, as far as its field, and else the catalogue. */
export function messageFor(messages: Messages, fault: Fault): DocumentFragment {
  const { spot, keyword, message, plain } = fault;
  const holders = spot ? [spot.element, ...(spot.controls ?? []), spot.host, spot.wrapper] : [];
  const own = holders
    .map((each) => each?.getAttribute(`data-error-${kebab(keyword)}`) ?? each?.getAttribute(`data-error-${keyword}`))
    .find(Boolean);
  const args = argumentsFor(fault, messages.options.locale);
  if (!own && plain) return messages.renderMessage("{text}", { text: messages.formatMessage(message as string, args) });
  const type = !spot ? "" : !spot.controls ? "array" : isGroup(spot) ? "" : (spot.element as Control).type;
  const key = own ?? message ?? (keysFor(fault, type).find((each) => messages.formatMessage(each) !== each) as string);
  const label = spot && /{label}/.test(messages.formatMessage(key)) ? labelOf(spot) : undefined;
  return messages.renderMessage(key, { label, ...args });
}
