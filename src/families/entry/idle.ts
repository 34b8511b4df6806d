/** The idle state of a field that is typed into, around one control of the author's. */
import { waitsOn } from "../../core/behaviours/field/idle.js";
import { drawCovered } from "../../core/behaviours/field/idle-stand-in.js";
import type { AnyTypes, IdleHost, PartProps } from "../../core/declaration.js";
import { isFree } from "../../core/runtime/generate.js";
import { authored, GENERATED } from "../../core/runtime/ledger.js";
import { inheritLocale } from "../../core/runtime/options.js";
import { LOOSE_LABEL } from "./generate.js";
import { NATIVE } from "./natives.js";

const AUTHORED = `:is([data-part],select,textarea,template,input:not([type=hidden i])):not([${GENERATED}],[${GENERATED}] *)`;
const COMMON_OPTIONS = /^(on[A-Z].*|dir|locale)$/;

/**
 * The control of a host that may be idle: it is all that the author wrote besides a label, it matches `selector`, and
 * the kind can draw every option that is set.
 */
export function plainControl<T extends AnyTypes>(
  host: IdleHost<T>,
  selector: string,
  drawnOptions: Array<keyof T["props"]>,
): HTMLInputElement | undefined {
  const { element, options } = host;
  const [control, second] = element.querySelectorAll<HTMLInputElement>(AUTHORED);
  if (second || !control?.matches(`:is(${selector}):enabled`) || !isFree(host, control)) return;
  const isDrawn = (name: string): boolean => COMMON_OPTIONS.test(name) || drawnOptions.includes(name as never);
  if (!Object.keys(options).every(isDrawn) || element.querySelector(LOOSE_LABEL) || !waitsOn(host, [control])) return;
  inheritLocale(host);
  return control;
}

/** Puts the control out of sight, behind the input that takes its focus. Returns that input's name and description. */
export function drawBehind<T extends AnyTypes>(
  host: IdleHost<T>,
  native: HTMLInputElement,
  input: HTMLElement,
  nativeProps?: PartProps,
): PartProps {
  host.listen(native, "focus", () => input.focus());
  return drawCovered(host, NATIVE, native, nativeProps);
}

export const placeholderOf = (native: Element): string | undefined =>
  authored(native, "placeholder")?.trim() || undefined;
