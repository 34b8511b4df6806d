/** What a field is called, and what its error says. */
import { kebab } from "../../core/runtime/names.js";
import { argumentsFor, keysFor } from "../errors/wording.js";
import type { Fault, Field, Row, Spot } from "../fields/types.js";
import { isCheckable, labelsOf } from "../markup/controls.js";
import { type Control, wordsOf } from "../markup/dom.js";
import type { Messages } from "../markup/environment.js";
import { isIndex, isWithin, parsePointer } from "../values/paths.js";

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
    (host ?? wrapper)?.querySelector("[data-part=label],label") ??
    wrapper?.querySelector(":scope>legend");
  return named.getAttribute("aria-label") || wordsOf(label) || (isNameless ? "" : `${spot.keys.at(-1)}`);
}

const inWords = (key: string): string =>
  key
    .replace(/_(ids?|attributes)$/, "")
    .replace(/[_-]+/g, " ")
    .replace(/^./, (first: string) => first.toUpperCase());

/** What a server's error without a field is about: `Owner`, or in a row `Talks 2, Title`. */
export function subjectOf({ path, list }: Fault): string {
  const keys = parsePointer(path);
  if (!list) return keys.map(inWords).join(", ");
  const rest = keys.slice(list.keys.length).filter((key: string) => !isIndex(key));
  const place = list.rows.findIndex((row: Row) => isWithin(path, row.path));
  return [inWords(labelOf(list)) + (place < 0 ? "" : ` ${place + 1}`), ...rest.map(inWords)].join(", ");
}

/** `data-error-<keyword>` on the control or around it, as far as its field. */
function ownMessage({ spot, keyword }: Fault): string | null | undefined {
  const holders = spot ? [spot.element, ...(spot.controls ?? []), spot.host, spot.wrapper] : [];
  return holders
    .map((each) => each?.getAttribute(`data-error-${kebab(keyword)}`) ?? each?.getAttribute(`data-error-${keyword}`))
    .find(Boolean);
}

function catalogueKey(messages: Messages, fault: Fault): string {
  const { spot } = fault;
  const type = !spot ? "" : !spot.controls ? "array" : isGroup(spot) ? "" : (spot.element as Control).type;
  return keysFor(fault, type).find((each) => messages.formatMessage(each) !== each) as string;
}

const takesLabel = (messages: Messages, key: string): boolean => /{label}/.test(messages.formatMessage(key));

/** Whether a fault's message is worded for any field. A label that occurs in it does so by chance. */
export const isGeneral = (messages: Messages, fault: Fault): boolean =>
  !ownMessage(fault) && !fault.message && !takesLabel(messages, catalogueKey(messages, fault));

/** The field's own message, and else the fault's or the catalogue's. */
export function messageFor(messages: Messages, fault: Fault): DocumentFragment {
  const { spot, message, plain } = fault;
  const own = ownMessage(fault);
  const args = argumentsFor(fault, messages.options.locale);
  if (!own && plain) {
    // Only a key of the catalogue takes arguments.
    const isKey = messages.formatMessage(message as string) !== message;
    return messages.renderMessage("{text}", {
      text: isKey ? messages.formatMessage(message as string, args) : message,
    });
  }
  const key = own ?? message ?? catalogueKey(messages, fault);
  const label = spot && takesLabel(messages, key) ? labelOf(spot) : undefined;
  return messages.renderMessage(key, { label, ...args });
}
