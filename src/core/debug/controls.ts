/** Checks that a field has taken over the native control that its author meant it for. */
import { closest, matches } from "../runtime/dom.js";
import { authored, GENERATED } from "../runtime/ledger.js";
import { belongsTo, unfenced } from "../runtime/ownership.js";
import type { Subject } from "./subject.js";

const CONTROLS = "select,textarea,input:not([type=hidden i],[type=submit i],[type=button i],[type=reset i])";

const PICKED = /^(date|datetime-local|month|week|time|color)$/;

function describe(control: Element): string {
  const type = authored(control, "type");
  return `<${control.localName}${type ? ` type="${type}"` : ""}>`;
}

export function checkControls({ element, name, page, table, parts, host, report }: Subject): void {
  if (!table.has("data-form")) return;
  if (matches(element, CONTROLS)) {
    report(`the class is on the control itself; put ${name}-js on an element around it`);
    return;
  }
  const served = new Set(Object.keys(parts).flatMap((part: string) => host?.parts(part).map((each) => each.element)));
  const controls = unfenced(element, CONTROLS).filter(
    (control: Element) =>
      !closest(control, `[${GENERATED}=""],.${name}-js [data-part=content]`) && belongsTo(element, page, control),
  );
  for (const control of controls.filter((each: HTMLElement) => served.has(each))) {
    // A kind that takes any input would hide or retype one that is meant for a date, a time or a colour.
    const type = authored(control, "type")?.toLowerCase() ?? "";
    const isKept = control.getAttribute("type") === type && control.getAttribute("data-part") !== "hidden-input";
    if (!isKept && PICKED.test(type) && !name.endsWith("-picker"))
      report(`it holds ${describe(control)}, which ${name} cannot show; expected an input of another type`);
  }
  // Beside a control that it serves, others may be the page's own.
  const [loose] = controls.some((control: HTMLElement) => served.has(control)) ? [] : controls;
  if (host && loose && !authored(loose, "data-part"))
    report(`it has not taken over its ${describe(loose)}; expected a control that ${name} serves, or none`);
}
