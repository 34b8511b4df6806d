/** For kinds that stand in for exactly one control. */
import { refuseLooseControl } from "../../core/behaviours/field/serving.js";
import type { AnyTypes, Host } from "../../core/declaration.js";
import { claimAll, NATIVE } from "./natives.js";
import type { FieldProps } from "./options.js";

/** Selects the inputs for a line of text, and those of further types. */
export const textInputs = (...types: string[]): string =>
  `input:is(:not([type]),${["", "text", "search", "tel", ...types].map((type: string) => `[type="${type}" i]`)})`;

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
  const isServed = natives[0] || (host.options as FieldProps).name || host.find("input").length;
  if (!isServed) refuseLooseControl(host, expected);
  return natives[0];
}
