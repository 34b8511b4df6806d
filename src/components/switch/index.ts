import * as zag from "@zag-js/switch";
import { fitInput, fitLabel } from "../../core/behaviours/field/checkable.js";
import { checkables } from "../../core/behaviours/field/controls.js";
import { field } from "../../core/behaviours/field/field.js";
import type { Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { authored } from "../../core/runtime/ledger.js";
import { amend } from "../../core/runtime/machine.js";
import idle, { ensureParts, type Switch } from "./idle.js";

function nativeInput(host: Host<Switch>): Hooks<Switch> {
  const input = (): HTMLInputElement => host.first("hidden-input") as HTMLInputElement;
  return {
    prepare: () => ensureParts(host),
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
  ...idle,
  machine: amend(zag.machine, { trackFormControlState: null, syncInputElement: null, dispatchChangeEvent: null }),
  connect: zag.connect,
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
