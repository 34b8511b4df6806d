import * as zag from "@zag-js/switch";
import { ensureCheckable, fitInput, fitLabel } from "../core/behaviours/field/checkable.js";
import { checkables } from "../core/behaviours/field/controls.js";
import { field } from "../core/behaviours/field/field.js";
import type { Hooks, Host, OptionDetails, Part, PartProps, Types } from "../core/declaration.js";
import { component } from "../core/runtime/component.js";
import { authored } from "../core/runtime/ledger.js";
import { amend } from "../core/runtime/machine.js";
import { parseBoolean } from "../core/runtime/options.js";
import { fieldOptions } from "../families/entry/natives.js";

type Switch = Types<zag.Props, zag.Api, object, zag.Service>;

/** Corex's docs allow `indeterminate`, which for a switch is off. */
const checked: OptionDetails<boolean> = {
  type: "boolean",
  parse: (text: string) => (/^indeterminate$/i.test(text) ? false : parseBoolean(text, "checked")),
  expected: "true or false",
};

function nativeInput(host: Host<Switch>): Hooks<Switch> {
  const input = (): HTMLInputElement => host.first("hidden-input") as HTMLInputElement;
  return {
    prepare(): void {
      const root = host.find("root")[0] ?? host.element;
      const within = ensureCheckable(host, "checkbox", { input: "hidden-input", control: "control" }, root);
      if (!within.firstElementChild) host.ensure("thumb", { within, tag: "span" });
    },
    part(part: Part<Switch>, props: PartProps): void {
      if (part.name === "root") fitLabel(part, props, input());
      if (part.name !== "hidden-input") return;
      fitInput(props, input(), host.first("control"));
      props.role = "switch";
      props.value = host.options.value ?? authored(input(), "value") ?? props.value;
      if (!host.parts("label").length) props["aria-label"] = host.options.label;
    },
  };
}

export default component<Switch>({
  machine: amend(zag.machine, { trackFormControlState: null, syncInputElement: null, dispatchChangeEvent: null }),
  connect: zag.connect,
  options: {
    checked,
    defaultChecked: checked,
    ...fieldOptions,
    value: "text",
    label: "text",
    onCheckedChange: { type: "event", alias: ["data-on-open-change"] },
  },
  parts: { root: { anonymous: true }, label: {}, control: {}, thumb: {}, "hidden-input": { anonymous: true } },
  use: [
    nativeInput,
    field<Switch, boolean>({
      part: "hidden-input",
      serves: "a checkbox",
      io: checkables,
      state: "checked",
      get: (api: zag.Api) => api.checked,
      set: (api: zag.Api, isChecked: boolean) => api.setChecked(isChecked),
      toValues: (isChecked: boolean) => (isChecked ? ["on"] : []),
      toState: (values: string[]) => values.length > 0,
    }),
  ],
});
