/** What an idle password input and a running one share. */
import type * as zag from "@zag-js/password-input";
import { VALUE_INPUT } from "../../core/behaviours/field/serving.js";
import type { Host, Types } from "../../core/declaration.js";
import { ensureButton } from "../../families/entry/icons.js";

export type Props = zag.Props & { form?: string };
export type Api = zag.Api & { value: string; setValue(value: string): void };
export type PasswordInput = Types<Props, Api, object, zag.Service>;

export const EYE = "M2 12s4-7 10-7 10 7 10 7-4 7-10 7-10-7-10-7zM9 12a3 3 0 106 0 3 3 0 10-6 0";
export const INPUT = `${VALUE_INPUT}:not([type=hidden i])`;

export function ensureTrigger(host: Host<PasswordInput>, input: HTMLElement): HTMLElement {
  const label = input.closest("label");
  const before = label && !label.contains(host.element) ? label : input;
  return ensureButton(host, "visibility-trigger", EYE, { place: (made: HTMLElement) => before.after(made) });
}
