import type { PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { GENERATED } from "../../core/runtime/ledger.js";
import { type Closed, restingOnSelect } from "../../families/collection/resting.js";
import type { ComboboxHost } from "./types.js";

function drawClosed(host: ComboboxHost, { labels: [label], placeholder, standIn, draw }: Closed): void {
  const { disabled } = standIn;
  const control = host.ensure("control", { tag: "div" });
  const add = (name: string, tag: string): HTMLElement | undefined => host.ensure(name, { tag, within: control });
  const button = (key: string): PartProps => ({
    type: "button",
    tabIndex: -1,
    disabled,
    "aria-label": translate(host, key),
  });
  draw(control, { "data-state": "closed", "data-disabled": disabled });
  // An input that belongs to no form is not emptied by a reset.
  draw(add("input", "input"), {
    ...standIn,
    type: "text",
    autoComplete: "off",
    form: "",
    value: label ?? "",
    placeholder,
  });
  draw(add("clear-trigger", "button"), { ...button("select.clear"), hidden: label === undefined });
  draw(add("trigger", "button"), { ...button("combobox.toggle"), "aria-expanded": false, "data-state": "closed" });
}

/** Tags, and an input of the author's, need the machine. */
export const resting = restingOnSelect(drawClosed, `select[multiple],input:not([type=hidden],[${GENERATED}])`);
