/** What an idle editable and a running one share. */
import type * as zag from "@zag-js/editable";
import { labelsOf } from "../../core/behaviours/field/labels.js";
import { VALUE_INPUT } from "../../core/behaviours/field/serving.js";
import type { Host, Types } from "../../core/declaration.js";
import { isElement } from "../../core/runtime/dom.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { CROSS, ensureButton } from "../../families/entry/icons.js";

export type Api = zag.Api & { setEdit(edit: boolean): void };
export type Editable = Types<zag.Props, Api, object, zag.Service>;

export const INPUT = `${VALUE_INPUT}:not([type=hidden i]),textarea`;

export const ICONS = { edit: "M4 20l1-5L16 4l4 4L9 19zM14 6l4 4", submit: "M5 12l5 5 9-10", cancel: CROSS };

/** A preview that is generated comes with its buttons. */
export function ensurePreview(host: Host<Editable>, input: HTMLElement): HTMLElement {
  const preview = host.ensure("preview", {
    tag: "span",
    place: (made: HTMLElement) => input.after(made),
  }) as HTMLElement;
  if (isGenerated(preview)) {
    for (const [action, path] of Object.entries(ICONS)) ensureButton(host, `${action}-trigger`, path, {});
  }
  return preview;
}

/** A label around the input holds the preview too. */
const writtenText = (label?: Element): string =>
  Array.from(label?.childNodes ?? [], (node: Node) =>
    isElement(node) && isGenerated(node) ? "" : node.textContent,
  ).join("");

/** The preview shows the value alone, and the button that gets the focus after an edit shows nothing of the field. */
export function descriptionsOf(
  host: Host<Editable>,
  input: HTMLElement,
  value: string,
): Record<string, string | undefined> {
  const label = authored(input, "aria-label") || writtenText(host.find("label")[0] ?? labelsOf(input)[0]).trim();
  return { preview: label, "edit-trigger": [label, value].filter(Boolean).join(": ") || undefined };
}
