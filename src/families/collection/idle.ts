/** The closed control of a host that holds only a `<select>`. */
import { waitsOn } from "../../core/behaviours/field/idle.js";
import { drawCovered, STAND_IN_ATTRIBUTES } from "../../core/behaviours/field/idle-stand-in.js";
import type { AnyTypes, Host, IdleHost, PartProps } from "../../core/declaration.js";
import { adoptRules } from "../../core/runtime/base-style.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { GENERATED } from "../../core/runtime/ledger.js";
import { inheritLocale, type Values } from "../../core/runtime/options.js";
import { blankLabelOf } from "./native-options.js";
import { OPTION_ATTRIBUTES } from "./source.js";

const MADE = `[${GENERATED}]`;

/** All that a closed control needs. */
export const GLYPHS = `:is([data-part=clear-trigger],[data-part=tag-delete-trigger])${MADE}:empty::before{content:"×"}
[data-part=trigger][data-scope=combobox]${MADE}:empty::before,
[data-part=trigger]${MADE} [data-part=indicator]:empty::before{content:"▾"}`;

export const SELECT_ATTRIBUTES = [...OPTION_ATTRIBUTES, ...STAND_IN_ATTRIBUTES];

/** The options that only a running host follows. */
const NEED_MACHINE =
  /^(value|open|inputValue|default.*|name|form|disabled|required|readOnly|invalid|multiple|json|src|clearable|autoFocus|aria-label|noTriggerUpdate|selectionBehavior|maxSelected|selectAll)$/;
const AUTHORED_PARTS = `[data-part]:not(template,select,${MADE}),label:not([for])`;

export function ensureTrigger<T extends AnyTypes>(host: Host<T>): HTMLElement {
  const control = host.ensure("control", { tag: host.find("trigger").length ? undefined : "div" });
  const trigger = host.ensure("trigger", { tag: "button", place: (made) => control?.append(made) }) as HTMLElement;
  if (isGenerated(trigger)) {
    for (const name of ["value-text", "indicator"]) host.ensure(name, { tag: "span", within: trigger });
  }
  return trigger;
}

/** What a closed control shows. */
interface Closed {
  labels: string[];
  placeholder?: string;
  /** For the part that stands in for the select. */
  standIn: PartProps;
}

/** Puts the select out of sight. Returns nothing for a host that has to run, as one with `unless` in it has. */
export function coverSelect<T extends AnyTypes>(host: IdleHost<T>, ...unless: string[]): Closed | undefined {
  const { element } = host;
  const options = host.options as Values;
  const select = element.querySelector("select");
  for (const key in options) if (NEED_MACHINE.test(key) && options[key] !== false) return;
  if (!select || element.querySelector(`${[AUTHORED_PARTS, ...unless]}`) || !waitsOn(host, [select])) return;
  inheritLocale(host);
  adoptRules(element, GLYPHS);
  host.draw("root", element);
  const labels = new Map(Array.from(select.selectedOptions, ({ value, label }) => [value, label]));
  labels.delete("");
  return {
    labels: [...labels.values()],
    placeholder: (options.placeholder as string | undefined) ?? blankLabelOf(select),
    standIn: {
      ...drawCovered(host, "hidden-select", select),
      role: "combobox",
      "aria-expanded": false,
      "data-state": "closed",
      disabled: select.matches(":disabled"),
    },
  };
}
