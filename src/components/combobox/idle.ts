import { drawTextInput } from "../../core/behaviours/field/idle-stand-in.js";
import type { IdleDeclaration, IdleHost, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { GENERATED } from "../../core/runtime/ledger.js";
import { DROPDOWN_COMMANDS } from "../../families/collection/dropdown-options.js";
import { coverSelect, SELECT_ATTRIBUTES } from "../../families/collection/idle.js";
import { manyOptions, searchOptions, sourceOptions } from "../../families/collection/types.js";
import { baseOptions } from "./base-options.js";
import type { Combobox } from "./types.js";

function idle(host: IdleHost<Combobox>): boolean {
  // Tags, and an input of the author's, need the machine.
  const closed = coverSelect(host, `select[multiple],input:not([type=hidden],[${GENERATED}])`);
  if (!closed) return false;
  const { labels, placeholder, standIn } = closed;
  const state = { "data-state": "closed", "data-disabled": standIn.disabled };
  const control = host.ensure("control", { tag: "div" });
  const add = (name: string, tag: string): HTMLElement | undefined => host.ensure(name, { tag, within: control });
  function drawButton(name: string, key: string, props: PartProps): void {
    const shared = { type: "button", tabIndex: -1, disabled: standIn.disabled, "aria-label": translate(host, key) };
    host.draw(name, add(name, "button"), { ...shared, ...props });
  }
  host.draw("control", control, state);
  const input = add("input", "input") as HTMLInputElement;
  drawTextInput(host, input, labels[0] ?? "", {
    ...standIn,
    ...state,
    placeholder,
    "aria-autocomplete": host.options.inputBehavior === "autocomplete" ? "both" : "list",
    autoCapitalize: "none",
  });
  drawButton("clear-trigger", "select.clear", { hidden: !labels.length });
  drawButton("trigger", "combobox.toggle", { ...state, "aria-haspopup": "listbox", "aria-expanded": false });
  return true;
}

const declaration: IdleDeclaration<Combobox> = {
  options: {
    ...baseOptions,
    ...sourceOptions,
    ...manyOptions,
    ...searchOptions,
    /** The differences that the filter heeds: none, accents, letter case, or both. @default `base` */
    sensitivity: ["base", "accent", "case", "variant"],
    /** Hides the items that do not match the text. With `false`, the filtering is left to the page. @default `true` */
    filter: "boolean",
  },
  observe: SELECT_ATTRIBUTES,
  commands: [
    ...DROPDOWN_COMMANDS,
    /** The text in the input. */
    "inputValue",
    /** Sets the text in the input. */
    "setInputValue",
    /** Looks the chosen values up again, after a script has changed the items. */
    "syncSelectedItems",
  ],
  codeFirst: "fetched",
  idle,
};

export default declaration;
