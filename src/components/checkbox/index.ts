import * as zag from "@zag-js/checkbox";
import { fitInput, fitLabel } from "../../core/behaviours/field/checkable.js";
import { checkables } from "../../core/behaviours/field/controls.js";
import { field } from "../../core/behaviours/field/field.js";
import type { Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { authored } from "../../core/runtime/ledger.js";
import { amend } from "../../core/runtime/machine.js";
import idle, { ensureParts } from "./idle.js";
import { selectAll } from "./select-all.js";
import type { Checkbox, CheckboxProps } from "./types.js";

function nativeInput(host: Host<Checkbox>): Hooks<Checkbox> {
  const input = (): HTMLInputElement => host.first("hidden-input") as HTMLInputElement;
  return {
    prepare: () => ensureParts(host),
    props(props: Partial<CheckboxProps>): void {
      props.value ??= authored(input(), "value") ?? undefined;
    },
    part(part: Part<Checkbox>, props: PartProps): void {
      if (part.name === "root") fitLabel(part, props, input());
      if (part.name === "hidden-input") fitInput(props, input(), host.first("control"));
    },
    rendered(): void {
      input().indeterminate = host.api.indeterminate;
    },
  };
}

export default component<Checkbox>({
  ...idle,
  machine: amend(zag.machine, { trackFormControlState: null, syncInputElement: null, dispatchChangeEvent: null }),
  connect: zag.connect,
  parts: { root: { anonymous: true }, label: {}, control: {}, indicator: {}, "hidden-input": { anonymous: true } },
  use: [
    nativeInput,
    field<Checkbox, zag.CheckedState>({
      part: "hidden-input",
      serves: "a checkbox",
      io: checkables,
      state: "checked",
      get: (api: zag.Api) => api.checkedState,
      set: (api: zag.Api, state: zag.CheckedState) => api.setChecked(state),
      toValues: (state: zag.CheckedState) => (state === true ? ["on"] : []),
      toState: (values: string[]) => values.length > 0,
    }),
    selectAll,
  ],
});
