/** What the idle listbox and tree view share: all their items show, and they come from a `<select>`. */
import { waitsOn } from "../../core/behaviours/field/idle.js";
import { isBare } from "../../core/behaviours/field/serving.js";
import type { AnyTypes, IdleHost } from "../../core/declaration.js";
import { isFree } from "../../core/runtime/generate.js";
import type { Values } from "../../core/runtime/options.js";

/** The options that only a running host follows. */
const NEED_MACHINE =
  /^(value|.+Value|controlled|selectionMode|multiple|name|form|required|disabled|aria-label|columnCount|checkboxes|canRename|maxSelected|selectAll)$/;

/** Returns the select that posts for an idle host, or nothing for a host that has to run. */
export function waitingSelect<T extends AnyTypes>(host: IdleHost<T>): HTMLSelectElement | undefined {
  const { element } = host;
  const select = element.querySelector("select");
  for (const key in host.options as Values) if (NEED_MACHINE.test(key)) return;
  const isPlain = select && isFree(host, select) && !element.querySelector("template,label:not([for])") && isBare(host);
  return isPlain && waitsOn(host, [select]) ? select : undefined;
}

export const chosenValues = (select: HTMLSelectElement): string[] =>
  Array.from(select.selectedOptions, ({ value }: HTMLOptionElement) => value).filter(Boolean);
