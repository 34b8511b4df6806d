/** An idle field with one input out of sight, whose value other parts show. */
import { drawAll } from "../../core/behaviours/draw.js";
import { waitsOn } from "../../core/behaviours/field/idle.js";
import { flagsOf } from "../../core/behaviours/field/idle-checkable.js";
import { drawCovered } from "../../core/behaviours/field/idle-stand-in.js";
import { holdsPrintedError } from "../../core/behaviours/field/printed-error.js";
import type { AnyTypes, IdleHost, Part, PartProps } from "../../core/declaration.js";
import { authored, overwrite } from "../../core/runtime/ledger.js";
import { NATIVE, nativeProps } from "./natives.js";

export type FieldFlags = ReturnType<typeof flagsOf>;

/**
 * After `host.scan`: returns the field's flags if it may be idle. `declared` is the text that its options give the
 * input, where they give any.
 */
export function waitsOnInput<T extends AnyTypes>(host: IdleHost<T>, declared?: string): FieldFlags | undefined {
  const input = host.first(NATIVE) as HTMLInputElement;
  const controls = host.element.querySelectorAll("select,textarea,input:not([type=hidden i],[data-part$=-input])");
  // Another control may be a fault to report, and a hidden input has no default that would show a change.
  if ([...controls].some((control: Element) => control !== input) || host.parts(NATIVE)[1]) return;
  if (input.type === "hidden" || holdsPrintedError(host.find("error")[0])) return;
  // A page may look a part up by the id that its `data-id` gives it.
  if (host.element.querySelector("[data-part][data-id]")) return;
  if (declared !== undefined) {
    // An input of another type may round or refuse what it is given.
    if (input.type !== "text") return;
    overwrite(input, [["value", declared || null]]);
  }
  return waitsOn(host, [input]) ? flagsOf(host, [input]) : undefined;
}

/**
 * Puts the input out of sight, with further `props`, and passes its focus on to `visible`. Returns the name and
 * description that it gives its stand-in, which replace those that the stand-in has.
 */
export function drawHiddenInput<T extends AnyTypes>(
  host: IdleHost<T>,
  visible: HTMLElement | undefined,
  props?: PartProps,
): PartProps {
  const part = host.parts(NATIVE)[0] as Part<T>;
  const input = part.element as HTMLInputElement;
  const own = nativeProps({}, part, host);
  const given = drawCovered(host, NATIVE, input, {
    ...own,
    ...(own.readOnly ? { required: false } : {}),
    "data-scope": host.kind,
    "data-part": authored(input, "data-part") ?? NATIVE,
    hidden: false,
    ...props,
  });
  drawAll(host, "error", { hidden: true });
  host.listen(input, "focus", () => visible?.focus());
  const { "aria-label": label, "aria-labelledby": labelledBy, "aria-describedby": describedBy } = given;
  const name = label || labelledBy ? { "aria-label": label, "aria-labelledby": labelledBy } : {};
  return { ...name, "aria-describedby": describedBy };
}
