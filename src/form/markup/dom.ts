/**
 * The form writes plain attributes and keeps no ledger: its controls often belong to other kinds, which must take what
 * it writes as the page's word. Whatever it has to undo after a snapshot carries a mark of its own.
 */
import { isElement, isTag, isText, matches } from "../../core/runtime/dom.js";
import { element, generated } from "../../core/runtime/generate.js";
import { isHeld } from "../../core/runtime/holds.js";
import type { Control, Spot } from "../fields/types.js";
import { isCustom } from "./custom.js";

export const CONTROLS = "input,select,textarea";

/** The value of a boolean attribute that the form wrote, and so may take away. */
export const OURS = "partwise";

export const all = <E extends Element = HTMLElement>(root: ParentNode, selector: string): E[] => [
  ...root.querySelectorAll<E>(selector),
];

export const isControl = (candidate: Element): boolean => matches(candidate, CONTROLS) || isCustom(candidate);

export const controlsIn = (root: HTMLElement): Control[] =>
  [root, ...all(root, `${CONTROLS},[name]:not(form)`)].filter(isControl) as Control[];

/** A custom element need not tell its labels. */
export function labelsOf(control: HTMLElement): HTMLElement[] {
  const { labels } = control as Control;
  if (labels || !isCustom(control)) return [...(labels ?? [])];
  const candidates = all<HTMLLabelElement>(control.getRootNode() as Document, "label");
  return candidates.filter((label: HTMLLabelElement) => label.control === control);
}

/** Writes only a change. `true` is the empty value; `false` and nothing remove the attribute. */
export function setAttribute(target: Element, name: string, value?: string | number | boolean | null): void {
  const text = value == null || value === false ? null : value === true ? "" : `${value}`;
  if (target.getAttribute(name) === text || isHeld(target, name)) return;
  if (text === null) target.removeAttribute(name);
  else target.setAttribute(name, text);
}

const lastWritten = new WeakMap<Element, Node>();

/** Writes only a change. Markup that another writer has put around the same text, as a highlighter does, stays. */
export function setContent(target: Element, content: DocumentFragment | string): void {
  const fresh = element("div", {}, content);
  const before = [...target.childNodes];
  const isCurrent =
    before.length === fresh.childNodes.length &&
    before.every((node, index) => node.isEqualNode(fresh.childNodes[index] as Node));
  if (isCurrent || (target.textContent === fresh.textContent && fresh.isEqualNode(lastWritten.get(target) ?? null)))
    return;
  lastWritten.set(target, fresh.cloneNode(true));
  target.replaceChildren(...fresh.childNodes);
}

export const makePart = (tag: "div" | "span" | "ul" | "p", name: string): HTMLElement =>
  generated(element(tag, { "data-scope": "form", "data-part": name }));

export const isCheckable = ({ type }: Control): boolean => type === "checkbox" || type === "radio";

/** A hidden input has no place on the page for an error, unless a component stands for it. */
export const isUnseen = ({ element, host }: Spot): boolean => (element as Control).type === "hidden" && !host;

export const optionsOf = (control: Control): HTMLOptionElement[] | undefined =>
  isTag(control, "select") ? [...control.options] : undefined;

/** The texts that the starting data wrote. */
export const startingTexts = new WeakMap<Control, string>();

/** Whether a control's text is the server's. */
export const isUntouched = (control: Control): boolean =>
  control.value === control.defaultValue || control.value === startingTexts.get(control);

/** The text that a reset would leave. Some types of input tidy what the server printed, or fill in for it. */
function resetTextOf(control: Control): string {
  const copy = control.cloneNode() as Control;
  copy.value = control.defaultValue;
  return copy.value;
}

/** Whether a control holds something other than what the server printed. */
export function isDirty(control: Control): boolean {
  if (isCustom(control)) return false;
  if (isCheckable(control)) return control.checked !== control.defaultChecked;
  const options = optionsOf(control);
  if (!options)
    return control.value !== control.defaultValue && (!!control.files || control.value !== resetTextOf(control));
  const implied =
    !control.multiple && !options.some((each) => each.defaultSelected) && options.find((each) => !each.disabled);
  return options.some((each) => each.selected !== (each.defaultSelected || each === implied));
}

export function resetControl(control: Control): void {
  const options = optionsOf(control);
  if (isCheckable(control)) control.checked = control.defaultChecked;
  else if (!options) control.value = control.files ? "" : control.defaultValue;
  else {
    control.value = (options.find((each) => each.defaultSelected) ?? options[0])?.value ?? "";
    if (control.multiple) for (const option of options) option.selected = option.defaultSelected;
  }
}

export const isVisible = (target: Element): boolean => target.checkVisibility?.() ?? target.getClientRects().length > 0;

/** Focuses the first thing that can take the focus in an element, or else the element. */
export function focusIn(target: HTMLElement): void {
  const candidates = [target, ...all(target, `${CONTROLS},button,a[href],[tabindex]`)];
  const found = candidates.find((each) => each.tabIndex >= 0 && !each.matches(":disabled") && isVisible(each));
  if (!found) target.tabIndex = -1;
  (found ?? target).focus();
}

/** The words of a label, without the controls and errors in it. */
export function wordsOf(node: Node | null | undefined): string {
  const textOf = (each: Node): string =>
    isElement(each)
      ? each.matches("select,textarea,output,button,[aria-hidden=true],[data-part=error]")
        ? ""
        : [...each.childNodes].map(textOf).join("")
      : isText(each)
        ? each.data
        : "";
  return node ? textOf(node).replace(/\s+/g, " ").trim().replace(/ ?:$/, "") : "";
}
