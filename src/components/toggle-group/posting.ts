/** With `data-name`, the pressed items are posted, one entry each. */

import { field } from "../../core/behaviours/field/field.js";
import { standIn } from "../../core/behaviours/field/stand-in.js";
import type { Behaviour, Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { addNative, NATIVE, nativeProps } from "../../families/entry/natives.js";
import { valueList } from "../../families/entry/value-list.js";
import { printedValue } from "./items.js";
import type { ToggleGroup } from "./types.js";

function hiddenSelect(host: Host<ToggleGroup>): Hooks<ToggleGroup> {
  return {
    prepare(): void {
      // Beside the root where there is one, so that it is no child of a radio group.
      if (!host.find(NATIVE).length) host.element.append(addNative(host, "select"));
    },
    part(part: Part<ToggleGroup>, props: PartProps): void {
      if (part.name === NATIVE) Object.assign(props, nativeProps(host.api, part, host));
    },
  };
}

export default [
  hiddenSelect,
  (host: Host<ToggleGroup>) =>
    field<ToggleGroup, string[]>({
      part: NATIVE,
      io: {
        ...valueList,
        printed: () => printedValue(host),
        // A new control has yet to be told what the buttons say.
        read: (controls) => (host.running ? valueList.read(controls) : printedValue(host)),
      },
      get: (api) => api.value,
      set: (api, value) => api.setValue(value),
      toValues: (value) => value,
      toState: (values) => values,
    })(host),
  standIn({ part: NATIVE, visible: "root" }),
] satisfies Behaviour<ToggleGroup>[];
