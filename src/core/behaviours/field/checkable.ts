/** What checkboxes, switches and radio buttons share: a native input that takes the focus, and a drawn control. */
import type { AnyTypes, Host, Part, PartProps } from "../../declaration.js";
import { isGenerated } from "../../runtime/generate.js";
import { authored } from "../../runtime/ledger.js";
import { labelsOf } from "./labels.js";

/** Finds or generates an input and the control that draws it. Returns the control. */
export function ensureCheckable<T extends AnyTypes>(
  host: Host<T>,
  type: "checkbox" | "radio",
  names: { input: string; control: string },
  within: Element,
): HTMLElement {
  const place = (made: HTMLElement): void => within.prepend(made);
  const input = host.ensure(names.input, {
    within,
    adopt: `input[type=${type} i]`,
    tag: "input",
    place,
  }) as HTMLElement;
  return host.ensure(names.control, { within, tag: "span", place: (made) => input.after(made) }) as HTMLElement;
}

/** A generated control is invisible without the theme, so its input stays in sight, and the theme covers that. */
export const isCovered = (control: Element | undefined): boolean => !!control && !isGenerated(control);

/** Adjusts the props of the input. `control` is the element that draws it. */
export function fitInput(props: PartProps, input: HTMLInputElement, control: Element | undefined): void {
  if (!isCovered(control)) props.style = undefined;
  // A label that points at the input names it, and Zag's reference would overrule that.
  if (authored(input, "id") && labelsOf(input).length) props["aria-labelledby"] = undefined;
}

/** Adjusts the props of the part that Zag takes for a `<label>`. */
export function fitLabel<T extends AnyTypes>({ element }: Part<T>, props: PartProps, input?: HTMLElement): void {
  // A label that holds its input needs no `for`, and the page must see the input's clicks.
  props.htmlFor = undefined;
  props.onClick = (event: Event): void => {
    const isHandled = (event.target as Element).closest("label,input,a,button");
    if (!isHandled || !element.contains(isHandled)) input?.click();
  };
}
