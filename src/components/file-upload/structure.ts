/** The parts around the native input, and what they take from it. */
import { inDisabledFieldset } from "../../core/behaviours/field/fieldset.js";
import type { PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import type { FileUploadProps, UploadHost } from "./types.js";

export function ensureControls(host: UploadHost): void {
  host.ensure("label", { adopt: "label" });
  host.ensure("hidden-input", { adopt: "input[type=file i]", tag: "input" });
  const [trigger] = host.find("trigger");
  const wantsZone = host.options.allowDrop !== false && (!trigger || isGenerated(trigger));
  const within = host.ensure("dropzone", { tag: wantsZone ? "div" : undefined });
  if (!trigger) host.ensure("trigger", { tag: "button", within });
  if (within && isGenerated(within)) host.ensure("hint", { tag: "span", within });
}

export function ensureList(host: UploadHost): void {
  if (!host.options.noList) host.ensure("item-group", { tag: "ul" });
  host.ensure("status", { tag: "span" });
}

/** Completes the options from the input's own attributes, and from a fieldset. */
export function readInput(host: UploadHost, native: Element, props: Partial<FileUploadProps>): void {
  const has = (name: string): boolean => authored(native, name) !== null;
  for (const name of ["name", "form", "accept", "capture"] as const) {
    props[name] ??= (authored(native, name) ?? undefined) as never;
  }
  props.required ??= has("required");
  props.directory ??= has("webkitdirectory");
  props.disabled = (props.disabled ?? has("disabled")) || inDisabledFieldset(host.element);
  if (props.multiple ?? (has("multiple") || props.directory)) props.maxFiles ??= Number.POSITIVE_INFINITY;
}

export const buttonText = (host: UploadHost, maxFiles = 1): string =>
  translate(host, maxFiles > 1 ? "file-upload.chooseMany" : "file-upload.choose");

/** The field's label comes first, and then what the button says. */
export function nameTrigger(element: HTMLElement, props: PartProps, labelId?: string): PartProps {
  if (props["aria-label"]) props["aria-label"] += ` ${props.children ?? element.textContent.trim()}`;
  const labelledBy = props["aria-labelledby"] ?? labelId;
  if (labelledBy) props["aria-labelledby"] = `${labelledBy} ${props.id}`;
  return props;
}
