/** The idle state of a field that is typed into, around one control of the author's. */
import { waitsOn } from "../../core/behaviours/field/idle.js";
import { drawCovered } from "../../core/behaviours/field/idle-stand-in.js";
import { keepInside } from "../../core/behaviours/field/inner-events.js";
import { shownTexts, showText } from "../../core/behaviours/field/shown-text.js";
import type { AnyTypes, IdleHost, PartProps } from "../../core/declaration.js";
import { isFree } from "../../core/runtime/generate.js";
import { authored, GENERATED } from "../../core/runtime/ledger.js";
import { inheritLocale } from "../../core/runtime/options.js";
import { LOOSE_LABEL } from "./generate.js";
import { noteEdits, notePresses } from "./missed.js";
import { NATIVE } from "./native-parts.js";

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

/** The loader holds the click on a label whose control has no type, and the keys after it would go nowhere. */
export const typeOf = (control: Element): string | undefined =>
  control.localName === "input" ? (authored(control, "type") ?? "text") : undefined;

/** Puts the control out of sight, behind the input that takes its focus. Returns that input's name and description. */
export function drawBehind<T extends AnyTypes>(
  host: IdleHost<T>,
  native: HTMLInputElement,
  input: HTMLElement,
  nativeProps?: PartProps,
): PartProps {
  host.listen(native, "focus", () => input.focus());
  notePresses(host);
  return drawCovered(host, NATIVE, native, { type: typeOf(native), ...nativeProps });
}

/** Shows a text in a generated input, and keeps what is done to it for the running host. */
export function drawEntry<T extends AnyTypes>(
  host: IdleHost<T>,
  element: HTMLElement,
  text: string,
  props: PartProps,
): void {
  const input = element as HTMLInputElement;
  if (input.value === (shownTexts.get(input) ?? "")) showText(input, text);
  // An input that belongs to no form is not emptied by a reset.
  host.draw("input", input, { autoComplete: "off", form: "", ...props });
  for (const type of ["input", "change"]) host.listen(input, type, keepInside);
  noteEdits(host, input);
}

export const placeholderOf = (native: Element): string | undefined =>
  authored(native, "placeholder")?.trim() || undefined;
