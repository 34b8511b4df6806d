/** What an idle field and a running one share. */
import { keepCodeOrder } from "../../core/behaviours/code-order.js";
import { drawTextInput, STAND_IN_ATTRIBUTES } from "../../core/behaviours/field/idle-stand-in.js";
import type { AnyTypes, Host, IdleHost, PartProps } from "../../core/declaration.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { drawBehind } from "../entry/idle.js";
import { afterNatives, NATIVE } from "../entry/natives.js";
import { textInputs } from "../entry/sole-native.js";

export const SERVED = textInputs();

/** What the visible input takes over from the native one, for keyboards and autofill. */
const HINTS = ["placeholder", "autocomplete", "inputmode", "enterkeyhint", "autocapitalize", "title"];

export const OBSERVED = [...STAND_IN_ATTRIBUTES, ...HINTS];

/** In `prepare`: generates the box and the visible input, unless the author wrote that input. Returns the input. */
export function ensureInput<T extends AnyTypes>(host: Host<T>): HTMLInputElement {
  const [own] = host.find("input");
  keepCodeOrder(host, "input");
  if (own && !isGenerated(own)) return own as HTMLInputElement;
  const within = host.ensure("control", { tag: "div", place: afterNatives(host) });
  return host.ensure("input", { within, tag: "input" }) as HTMLInputElement;
}

/** The kind's own props for the visible input, and over them the author's hints. */
export function inputProps(input: Element, native: Element, own: PartProps): PartProps {
  const props: PartProps = { type: "text", spellCheck: false, autoCorrect: "off", ...own };
  for (const name of HINTS) props[name] = authored(input, name) ?? authored(native, name) ?? own[name];
  return props;
}

/** Draws an idle field around its control. */
export function drawField<T extends AnyTypes>(
  host: IdleHost<T>,
  native: HTMLInputElement,
  text: string,
  own: PartProps,
): HTMLInputElement {
  host.claim(native, NATIVE);
  const input = ensureInput(host);
  host.draw("root", host.element);
  host.draw("control", input.parentElement as HTMLElement);
  drawTextInput(host, input, text, {
    autoComplete: undefined,
    ...drawBehind(host, native, input),
    ...inputProps(input, native, own),
  });
  return input;
}
