/** Finds the controls, parts and conditions that are a form's own, in the order of the page. */
import type { Page } from "../../core/contract.js";
import { closest, contains, isTag } from "../../core/runtime/dom.js";
import { belongsTo, isFenced } from "../../core/runtime/ownership.js";
import { isControl } from "./controls.js";
import { isCustom } from "./custom.js";
import { declaration } from "./declaration.js";
import { all, CONTROLS, type Control, setAttribute } from "./dom.js";
import type { Environment } from "./environment.js";

const SELECTOR = `${CONTROLS},[name],[data-part],[data-visible-when]`;

/** What the survey needs to know of a row. */
interface RowState {
  element: HTMLElement;
  pending?: unknown;
  gone?: boolean;
}

/** An element, its place in the document and the row that it is in. */
export interface Found<Row, E extends Element = HTMLElement> {
  element: E;
  /** Its `data-part`. */
  name: string;
  order: number;
  row?: Row;
}

export interface Survey<Row> {
  controls: Array<Found<Row, Control>>;
  parts: Array<Found<Row>>;
  conditions: Array<Found<Row>>;
  unwatched: HTMLElement[];
}

/** A control named "elements" hides the form's own member. */
const listedIn = (element: Element): HTMLElement[] =>
  isTag(element, "form") ? ([...Reflect.get(HTMLFormElement.prototype, "elements", element)] as HTMLElement[]) : [];

/** The controls that no observer of the form's markup sees come and go: those outside it, and custom elements. */
export const unwatchedIn = (element: Element): HTMLElement[] =>
  listedIn(element).filter((each) => isCustom(each) || (each.hasAttribute("form") && !contains(element, each)));

function candidatesIn(form: Element, unwatched: HTMLElement[]): HTMLElement[] {
  const inside = all(form, SELECTOR);
  if (!unwatched.length) return inside;
  const isBefore = (a: Node, b: Node): number => a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING;
  return [...new Set([...inside, ...unwatched])].sort((a, b) => (isBefore(a, b) ? -1 : 1));
}

/** A custom element joins its form when it is defined. */
const awaited = new WeakSet<Element>();

function awaitDefinition(element: Element, then: () => void): void {
  if (awaited.has(element)) return;
  awaited.add(element);
  void customElements.whenDefined(element.localName).then(then);
}

function isOwnControl(form: Element, control: Control, row: RowState | undefined, unwatched: HTMLElement[]): boolean {
  const isListed = isCustom(control) ? unwatched.includes(control) : control.form === form;
  return (isListed || !!row?.pending || !isTag(form, "form")) && !/^(submit|button|reset|image)$/.test(control.type);
}

function isOwnPart(form: Element, page: Page, { element, name, row }: Found<RowState>): boolean {
  if (!Object.hasOwn(declaration.parts, name)) return false;
  if (name === "item") return row?.element === element;
  return name === "array" ? !isFenced(element) : belongsTo(form, page, element, name);
}

/** It also gives each part its `data-scope`. */
export function surveyForm<Row extends RowState>(
  { element: form, page, refresh }: Pick<Environment, "element" | "page" | "refresh">,
  rowOf: (element: Element) => Row | undefined,
): Survey<Row> {
  const survey: Survey<Row> = { controls: [], parts: [], conditions: [], unwatched: unwatchedIn(form) };
  const hasInnerForm = !!form.querySelector(".form-js");
  candidatesIn(form, survey.unwatched).forEach((element: HTMLElement, order: number) => {
    const row = rowOf(element);
    if (row?.gone || (hasInnerForm && (closest(element.parentElement, ".form-js") ?? form) !== form)) return;
    const found = { element, name: element.getAttribute("data-part") ?? "", order: order + 1, row };
    if (element.hasAttribute("data-visible-when") && !isFenced(element)) survey.conditions.push(found);
    if (element.localName.includes("-") && !element.matches(":defined")) awaitDefinition(element, refresh);
    if (isControl(element)) {
      if (isOwnControl(form, element as Control, row, survey.unwatched))
        survey.controls.push(found as Found<Row, Control>);
    } else if (isOwnPart(form, page, found)) {
      if (!element.hasAttribute("data-scope")) setAttribute(element, "data-scope", "form");
      survey.parts.push(found);
    }
  });
  return survey;
}
