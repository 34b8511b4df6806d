/** Lets a host that holds only a `<select>` rest. */

import { afterRest, restingOnNative, type Sketch } from "../../core/behaviours/field/resting.js";
import { REFUSED } from "../../core/behaviours/field/validity.js";
import type { AnyTypes, Declaration, Hooks, Host, ParkedHost } from "../../core/declaration.js";
import { adoptRules } from "../../core/runtime/base-style.js";
import { GENERATED } from "../../core/runtime/ledger.js";
import type { Values } from "../../core/runtime/options.js";
import { GLYPHS } from "./base-style.js";
import { chosenEntries } from "./list-posting.js";
import { blankLabelOf } from "./native-options.js";
import type { ListHost } from "./types.js";

/** What a closed control shows. */
export interface Closed extends Sketch {
  labels: string[];
  placeholder?: string;
}

type DrawControl<T extends AnyTypes> = (host: Host<T>, closed: Closed) => void;

/** The options that a sketch does not follow. */
const NEED_MACHINE =
  /^(value|open|inputValue|default.*|name|form|disabled|required|readOnly|invalid|multiple|json|src|collection|clearable|autoFocus|aria-label|noTriggerUpdate|selectionBehavior|translations|ids)$/;
const AUTHORED_PARTS = `[data-part]:not(template,[${GENERATED}]),label:not([for])`;

/** Then neither a reset nor a snapshot has anything to change or to lose. */
function hasServerValue(select: HTMLSelectElement): boolean {
  if (select.multiple) {
    const chosen = [...select.selectedOptions];
    return (
      chosen.length === select.querySelectorAll("[selected]").length && chosen.every((each) => each.defaultSelected)
    );
  }
  const printed = select.querySelector("[selected]") ?? select.querySelector("option:not([disabled])");
  return printed === select.item(select.selectedIndex);
}

function closedOf<T extends AnyTypes>(host: Host<T>, select: HTMLSelectElement, { standIn, draw }: Sketch): Closed {
  const labels = new Map(Array.from(select.selectedOptions, ({ value, label }) => [value, label]));
  labels.delete("");
  return {
    labels: [...labels.values()],
    placeholder: ((host.options as Values).placeholder as string | undefined) ?? blankLabelOf(select),
    standIn: {
      ...standIn,
      role: "combobox",
      "aria-expanded": false,
      "data-state": "closed",
      disabled: select.matches(":disabled"),
    },
    draw,
  };
}

/** A kind's `park` and `rest`. With `unless` in it, a host runs. The kind must also use `afterListRest`. */
export function restingOnSelect<T extends AnyTypes>(
  drawControl: DrawControl<T>,
  ...unless: string[]
): Pick<Declaration<T>, "park" | "rest"> {
  const unusual = `${[AUTHORED_PARTS, ...unless]}`;
  function selectOf({ element, options }: ParkedHost<T>): HTMLSelectElement | undefined {
    const select = element.querySelector("select");
    for (const key in options) if (NEED_MACHINE.test(key) && options[key] !== false) return;
    if (element.hasAttribute(REFUSED)) return;
    if (select && !element.querySelector(unusual) && hasServerValue(select)) return select;
  }
  return restingOnNative(selectOf, (host: Host<T>, select: HTMLSelectElement, sketch: Sketch) => {
    adoptRules(host.element, GLYPHS);
    drawControl(host, closedOf(host, select, sketch));
    return true;
  });
}

function valueChange(host: ListHost): object {
  const { value } = host.api;
  return { value, items: chosenEntries(host, value) };
}

export const afterListRest = <T extends AnyTypes>(host: Host<T>): Hooks<T> =>
  afterRest(() => valueChange(host as unknown as ListHost))(host) as Hooks<T>;
