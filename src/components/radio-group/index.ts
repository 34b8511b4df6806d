import * as zag from "@zag-js/radio-group";
import { fitInput, fitLabel } from "../../core/behaviours/field/checkable.js";
import { checkables } from "../../core/behaviours/field/controls.js";
import { field } from "../../core/behaviours/field/field.js";
import type { Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { authored } from "../../core/runtime/ledger.js";
import { amend } from "../../core/runtime/machine.js";
import { toValues } from "../../core/runtime/options.js";
import idle from "./idle.js";
import { ensureParts, parts, postedValueOf, RADIO, type RadioGroup } from "./parts.js";

/** Radios need a name to act as a group, so Zag gives them the host's id. The author's unnamed radios post nothing. */
function dropMadeName(host: Host<RadioGroup>, { target, formData }: FormDataEvent): void {
  const input = host.first("item-hidden-input") as HTMLInputElement | undefined;
  if (input?.form === target && !host.prop("name") && !host.find("item").some((item) => authored(item, "data-part"))) {
    formData.delete(input.name);
  }
}

function nativeInputs(host: Host<RadioGroup>): Hooks<RadioGroup> {
  host.listen(
    host.element.getRootNode(),
    "formdata",
    (event: Event) => dropMadeName(host, event as FormDataEvent),
    true,
  );
  return {
    prepare: () => ensureParts(host),
    api: (api: zag.Api) => ({
      setValue(given: unknown): void {
        const [value] = toValues(given);
        if (value === undefined) api.clearValue();
        else api.setValue(value);
      },
    }),
    part(part: Part<RadioGroup>, props: PartProps): void {
      const { name, element, parent, item } = part;
      if (name === "item") fitLabel(part, props, element.querySelector<HTMLElement>(RADIO) ?? undefined);
      if (name !== "item-hidden-input") return;
      fitInput(
        props,
        element as HTMLInputElement,
        parent?.element.querySelector("[data-part=item-control]") ?? undefined,
      );
      props.value = postedValueOf(part);
      // Zag disables a read-only group, which would keep its value from being posted.
      props.disabled = host.api.getItemState(item).disabled;
    },
  };
}

export default component<RadioGroup>({
  ...idle,
  machine: amend(zag.machine, { trackFormControlState: null, syncInputElements: null, dispatchChangeEvent: null }),
  connect: zag.connect,
  parts,
  use: [
    nativeInputs,
    field<RadioGroup, string | null>({
      part: "item-hidden-input",
      serves: "radio inputs",
      io: checkables,
      get: (api: zag.Api) => api.value,
      set: (api: zag.Api, value: string | null) => api.setValue(value as string),
      toValues: (value: string | null) => (value == null ? [] : [value]),
      toState: ([value]: string[]) => value ?? null,
    }),
  ],
});
