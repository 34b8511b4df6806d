/** The element that shows a field's error, and the attributes that tie it to the controls. */
import { holdsPrintedError } from "../../core/behaviours/field/printed-error.js";
import { closest } from "../../core/runtime/dom.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { HOSTS, unfenced } from "../../core/runtime/ownership.js";
import type { Model } from "../fields/model.js";
import { resolvePath } from "../fields/places.js";
import { isUnseen } from "../fields/spots.js";
import type { Fault, Field, Spot } from "../fields/types.js";
import { labelsOf } from "../markup/controls.js";
import { all, type Control, makePart, muteAlert, setAttribute, setContent } from "../markup/dom.js";
import type { Messages } from "../markup/environment.js";
import { toPointer } from "../values/paths.js";
import { isGroup, labelOf, messageFor } from "./labels.js";

/** On a control that is marked invalid: the id that was added to its `aria-describedby`. */
const TIED = "data-partwise-error";
const ID_PREFIX = "form:error:";

let serial = 0;

/** The outermost element that is still this field's alone. */
export function anchorOf(spot: Spot): HTMLElement {
  const last = (isGroup(spot) && spot.controls?.at(-1)) || spot.element;
  const label = last.closest("label") ?? labelsOf(last).find((each) => each === last.nextElementSibling);
  const host = last.hasAttribute("data-scope") && spot.host && last.closest<HTMLElement>(HOSTS);
  return (spot.controls && (label?.contains(spot.host as Node) ? label : host || spot.host || label)) || last;
}

const itemsOrSelf = (spot: Spot): Spot[] | Spot => (spot as Field).items ?? spot;

/** Gives each spot the error part that the author wrote for it. */
export function assignErrorParts(model: Pick<Model, "parts" | "allFields" | "lists" | "fieldOf">): void {
  const byHolder = new Map<unknown, HTMLElement>();
  for (const { element, name, row } of model.parts) {
    if (name !== "error" || isGenerated(element)) continue;
    const path = element.getAttribute("data-path");
    const around = element.closest("[data-part=field],[data-part=item],[data-part=push-container],[data-part=array]");
    const holders = path ? [toPointer(resolvePath(path, row))] : [element.id, element.previousElementSibling, around];
    for (const holder of holders) if (holder && !byHolder.has(holder)) byHolder.set(holder, element);
    if (!element.textContent?.trim()) setAttribute(element, "hidden", true);
  }
  const taken = new Set<HTMLElement | undefined>([undefined]);
  // Fields choose first, since an array also holds their parts.
  for (const spot of byHolder.size ? [...model.allFields, ...model.lists].flatMap(itemsOrSelf) : []) {
    const described = spot.element.getAttribute("aria-describedby")?.split(" ") ?? [];
    const group = isGroup(spot) ? spot.element.closest("fieldset") : null;
    const holders = [
      !(spot as Field).isNameless && (model.fieldOf.get(spot.element) ?? spot).path,
      spot.wrapper,
      ...described,
      spot.wrapper || anchorOf(spot),
      group?.lastElementChild?.previousElementSibling,
    ];
    const part = isUnseen(spot)
      ? undefined
      : holders.map((each) => byHolder.get(each)).find((each) => !taken.has(each));
    taken.add(part);
    if (part && part !== spot.errorPart) {
      if (spot.errorPart) clearError(spot);
      spot.errorPart = part;
    }
    // Text that the form did not write is the server's.
    if (part && !part.hidden && !part.hasAttribute("data-keyword")) notePrinted(spot, part);
  }
  // A component shows what is printed in its own part, and the summary lists it.
  for (const field of model.allFields) {
    const part = field.host?.querySelector("[data-part=error]:not([data-scope=form])") ?? undefined;
    if (part && holdsPrintedError(part)) notePrinted(field, part);
  }
}

function notePrinted(spot: Spot, part: Element): void {
  const message = part.textContent?.trim();
  const { path } = spot;
  if (message) spot.serverFault = { path, keyword: "server", params: {}, message, plain: true, isPrinted: true, spot };
}

function place(spot: Spot): HTMLElement {
  const anchor = anchorOf(spot);
  const group = isGroup(spot) && !spot.host?.contains(spot.controls?.at(-1) as Node) && anchor.closest("fieldset");
  const isOwnGroup = group && all<Control>(group, "[name]").every((each) => spot.controls?.includes(each));
  const holder = spot.controls
    ? (spot.wrapper ?? (isOwnGroup && group))
    : anchor.matches("fieldset,div,section") && anchor;
  const neighbour = spot.controls ? anchor : (anchor.closest("table") ?? anchor);
  const isInline = closest(holder || neighbour.parentElement, "p,label,span");
  const part = makePart(isInline ? "span" : "div", "error");
  if (holder && !holder.matches("label")) holder.append(part);
  else (holder || neighbour).after(part);
  return part;
}

function untie(target: Element): void {
  const id = target.getAttribute(TIED);
  if (id === null) return;
  const others = target
    .getAttribute("aria-describedby")
    ?.split(" ")
    .filter((each: string) => each !== id);
  setAttribute(target, "aria-describedby", others?.join(" ") || null);
  setAttribute(target, "aria-invalid");
  setAttribute(target, TIED);
}

function tie(target: Element, id: string, isInvalid: boolean): void {
  if (target.getAttribute(TIED) !== id) untie(target);
  const described = target.getAttribute("aria-describedby")?.split(" ") ?? [];
  const isNew = id && !described.includes(id);
  if (isNew) setAttribute(target, "aria-describedby", [...described, id].join(" "));
  if (isNew || !target.hasAttribute(TIED)) setAttribute(target, TIED, isNew ? id : "");
  if (isInvalid) setAttribute(target, "aria-invalid", "true");
}

function blank(part: HTMLElement): void {
  if (isGenerated(part)) part.remove();
  if (part.firstChild) part.replaceChildren();
  if (part.id.startsWith(ID_PREFIX)) setAttribute(part, "id");
  setAttribute(part, "hidden", true);
  setAttribute(part, "data-keyword");
  setAttribute(part, "title");
}

export function clearError(spot: Spot): void {
  if (spot.errorPart) blank(spot.errorPart);
  for (const each of spot.controls ?? [spot.element]) untie(each);
  if (spot.wrapper) setAttribute(spot.wrapper, "data-invalid");
  spot.shown = undefined;
}

/** With `announce`, a screen reader hears it at once. After a submit the focus tells of the errors instead. */
export function showError(messages: Messages, spot: Spot, fault: Fault, announce: boolean): void {
  const message = messageFor(messages, fault);
  const text = message.textContent as string;
  // A component that has refused its value may be saying why already.
  const isSaid =
    /^(custom|server)$/.test(fault.keyword) &&
    spot.host &&
    all(spot.host, "[data-part*=error]").some(
      (each) => each !== spot.errorPart && !each.hidden && each.textContent?.includes(text),
    );
  let part = spot.errorPart;
  if (isSaid) {
    if (part) blank(part);
  } else if (!isUnseen(spot)) {
    if (!part?.isConnected) part = place(spot);
    while (!part.id) if (!part.ownerDocument.getElementById(ID_PREFIX + ++serial)) part.id = ID_PREFIX + serial;
    if (!spot.shown && (announce || part.role === "alert")) setAttribute(part, "role", announce && "alert");
    // A field that has the focus says its new description by itself.
    const isToldByFocus = !!spot.controls?.some((each: Control) => each.matches(":focus"));
    if (text !== part.textContent) muteAlert(part, isToldByFocus);
    // The focus is on the next field by now. An `aria-label` would replace the message in the field's description.
    setAttribute(part, "title", (part.role === "alert" && labelOf(spot)) || null);
    setAttribute(part, "data-keyword", fault.keyword);
    setAttribute(part, "hidden");
    setContent(part, message);
  }
  for (const each of spot.controls ?? [spot.element]) {
    const isShown = (each as Control).type !== "hidden" || (spot.host && each.dataset.part !== "id-input");
    if (isShown) tie(each, (!isSaid && part?.id) || "", !!spot.controls);
  }
  if (spot.wrapper) setAttribute(spot.wrapper, "data-invalid", true);
  Object.assign(spot, { errorPart: part, shown: fault });
}

/** Takes away the errors that came with a snapshot. */
export function forgetSnapshotErrors(form: Element): void {
  unfenced(form, "[data-scope=form][data-part=error][data-keyword]").forEach(blank);
  for (const marked of all(form, `[${TIED}]`)) {
    untie(marked);
    marked.closest("[data-part=field]")?.removeAttribute("data-invalid");
  }
}
