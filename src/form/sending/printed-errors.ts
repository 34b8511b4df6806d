/** Reads the errors out of a page in which the server has printed the form again. */
import { parseJson } from "../../core/json/parse.js";
import { findScript } from "../../core/json/scripts.js";
import { HOSTS } from "../../core/runtime/ownership.js";
import { all, CONTROLS, type Control, printedMessagesIn } from "../markup/dom.js";
import { isBlank } from "../values/paths.js";

interface PrintedError {
  name?: string;
  path?: string;
  message: string;
}

const NAMED = `:is(${CONTROLS})[name]:not([type=hidden])`;

function twinOf(form: HTMLFormElement, page: Document): Element | undefined {
  const forms = all(page, "form.form-js");
  const by = (name: string): Element | undefined =>
    forms.find((each) => form.getAttribute(name) && each.getAttribute(name) === form.getAttribute(name));
  // Rails prints the form for a new record at the address that it was posted to.
  return by("id") ?? by("action") ?? forms.find((each) => !each.getAttribute("id") && !each.getAttribute("action"));
}

function controlOf(part: Element, twin: Element): Control | null | undefined {
  const described = part.id && twin.querySelector<Control>(`${NAMED}[aria-describedby~="${CSS.escape(part.id)}"]`);
  if (described) return described;
  const before = part.previousElementSibling;
  const holder = part.closest(`[data-part=field],[data-part=item],[data-part=array],${HOSTS}`);
  if (holder !== twin && !holder?.matches("[data-part=item],[data-part=array]")) return holder?.querySelector(NAMED);
  if (before?.matches(NAMED)) return before as Control;
  return before?.matches(`label,${HOSTS}`) ? before.querySelector(NAMED) : null;
}

/** The server may print rows in another order than they were posted in, so a row is known by what it holds. */
function ownNameOf(printed: Control, form: HTMLFormElement): string {
  const shapeOf = ({ name }: Control): string => name.replace(/\d+/g, "");
  const textsOf = (control: Control): string[] =>
    all<Control>(control.closest("[data-part=item]") ?? control, `:is(${CONTROLS})[name]`).map(
      (each: Control) => `${shapeOf(each)}=${each.value}`,
    );
  const texts = new Set(textsOf(printed));
  const likeness = (control: Control): number =>
    textsOf(control).filter((text: string) => texts.has(text)).length + (control.name === printed.name ? 0.5 : 0);
  const candidates = all<Control>(form, `[data-part=item] ${NAMED}`).filter(
    (each) => shapeOf(each) === shapeOf(printed),
  );
  const ranked = candidates.map((control: Control) => ({ name: control.name, rank: likeness(control) }));
  return ranked.sort((a, b) => b.rank - a.rank)[0]?.name ?? printed.name;
}

function errorsInScript(twin: Element): unknown {
  const key = twin.getAttribute("data-errors")?.trim();
  const script = key ? findScript(twin, "errors", key) : undefined;
  return script?.ownerDocument === twin.ownerDocument && script.text.trim() ? parseJson(script.text) : undefined;
}

function errorsInParts(form: HTMLFormElement, twin: Element): PrintedError[] {
  const textOf = (node: Node): string => (node.textContent ?? "").replace(/\s+/g, " ").trim();
  const ofFields = all(twin, "[data-part=error]:not([hidden])").flatMap((part: HTMLElement): PrintedError[] => {
    const message = textOf(part.querySelector("li") ?? part);
    if (!message) return [];
    const control = controlOf(part, twin);
    const path = part.dataset.path?.[0] === "/" ? part.dataset.path : undefined;
    return [{ path, name: control ? ownNameOf(control, form) : undefined, message }];
  });
  const summary = twin.querySelector("[data-part=error-summary]");
  const general = (summary ? printedMessagesIn(summary) : []).map((node: Node) => ({ message: textOf(node) }));
  const isRepeated = ({ message }: PrintedError): boolean => ofFields.some((each) => message.includes(each.message));
  return [...ofFields, ...general.filter((each: PrintedError) => !isRepeated(each))];
}

/** Gives nothing when the page has no copy of the form, or one without errors. */
export function printedErrors(form: HTMLFormElement, page: Document | undefined): unknown {
  const twin = page && twinOf(form, page);
  // Django's `as_json` of no errors is the text `{}`.
  const isEmpty = (errors: unknown): boolean => isBlank(errors) || errors === "{}";
  return twin && [errorsInScript(twin), errorsInParts(form, twin)].find((errors: unknown) => !isEmpty(errors));
}
