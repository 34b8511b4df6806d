/** For kinds that stand in for exactly one control. */
import type { AnyTypes, Host } from "../../core/declaration.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { belongsTo } from "../../core/runtime/parts.js";
import { claimAll, type FieldProps, NATIVE } from "./natives.js";

/** Selects the inputs for a line of text, and those of further types. */
export const textInputs = (...types: string[]): string =>
  `input:is(:not([type]),${["", "text", "search", "tel", ...types].map((type: string) => `[type="${type}" i]`)})`;

const POSTING =
  "select,textarea,input:not([type=hidden i],[type=submit i],[type=button i],[type=reset i],[type=image i])";

function describe(control: Element): string {
  const type = control.getAttribute("type");
  return `<${control.localName}${type ? ` type="${type}"` : ""}${control.hasAttribute("multiple") ? " multiple" : ""}>`;
}

/**
 * In `prepare`: adopts the control that matches, if there is one. At the start it throws if the host holds several, or
 * only one that the kind cannot serve, which leaves them native.
 */
export function claimSoleNative<T extends AnyTypes>(
  host: Host<T>,
  selector: string,
  expected: string,
): HTMLElement | undefined {
  const natives = claimAll(host, selector, NATIVE);
  if (host.running) return natives[0];
  if (natives.length > 1) throw new Error(`it holds ${natives.length} controls; expected one`);
  if (natives[0] || (host.options as FieldProps).name || host.find("input").length) return natives[0];
  for (const control of host.element.querySelectorAll(POSTING)) {
    const isLoose = !authored(control, "data-part") && !isGenerated(control) && !control.closest("[data-part=content]");
    if (isLoose && belongsTo(host.element, host.page, control))
      throw new Error(`it holds ${describe(control)}; expected ${expected}`);
  }
}
