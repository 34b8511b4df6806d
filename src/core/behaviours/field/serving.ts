/** A host that cannot serve its control must leave it native, and not draw a field beside it that posts nothing. */
import type { AnyTypes, Host } from "../../declaration.js";
import { isGenerated } from "../../runtime/generate.js";
import { authored } from "../../runtime/ledger.js";
import { belongsTo } from "../../runtime/ownership.js";

const BUTTONS = "[type=submit i],[type=button i],[type=reset i],[type=image i]";
const POSTING = `select,textarea,input:not([type=hidden i],${BUTTONS})`;

/** Selects the inputs whose value is what they post. */
export const VALUE_INPUT = `input:not([type=checkbox i],[type=radio i],[type=file i],${BUTTONS})`;

function describe(control: Element): string {
  const type = control.getAttribute("type");
  return `<${control.localName}${type ? ` type="${type}"` : ""}${control.hasAttribute("multiple") ? " multiple" : ""}>`;
}

/** For a host that has adopted no control: throws if it holds one all the same. */
export function refuseLooseControl<T extends AnyTypes>(host: Host<T>, expected: string): void {
  const typedInto: Element[] = host.find("input");
  for (const control of host.element.querySelectorAll(POSTING)) {
    const isPart = authored(control, "data-part") || isGenerated(control) || typedInto.includes(control);
    const isLoose = !isPart && !control.closest("[data-part=content]");
    if (isLoose && belongsTo(host.element, host.page, control))
      throw new Error(`it holds ${describe(control)}; expected ${expected}`);
  }
}

/** Whether a host has no parts or data of the author's, so that a control in it can only be meant as its field. */
export function isBare<T extends AnyTypes>({ element, options }: Host<T>): boolean {
  const parts = [...element.querySelectorAll("[data-part]")];
  const hasParts = parts.some((part: Element) => !isGenerated(part) && authored(part, "data-part"));
  return !hasParts && !["json", "src", "collection"].some((name: string) => (options as Record<string, unknown>)[name]);
}
