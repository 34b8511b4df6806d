/** The label names the button, so that says its colour as a description. The input beside it says whose it is. */
import type { Hooks, PartProps } from "../../core/declaration.js";
import { placed } from "../../core/runtime/order.js";
import { NATIVE } from "../../families/entry/natives.js";
import { labelIdsOf } from "../../families/entry/visible.js";
import { triggerLabel } from "./parts.js";
import { stateOf } from "./state.js";
import type { ColorHost, ColorPart, ColorPicker } from "./types.js";

const isOnRefusedText = (host: ColorHost): boolean =>
  host
    .parts("channel-input")
    .some(({ element, item }: ColorPart) => item.channel === stateOf(host).draft?.channel && element.matches(":focus"));

export function naming(host: ColorHost): Hooks<ColorPicker> {
  return {
    part({ name, element }: ColorPart, props: PartProps): void {
      // The input has the message as its description, so it would be said twice.
      if (name === "error" && isOnRefusedText(host)) props["aria-live"] = "off";
      if (name !== "trigger" && name !== "channel-input") return;
      const labels = labelIdsOf(host.first(NATIVE));
      if (!labels) return;
      if (name === "trigger") props["aria-description"] = triggerLabel(host.api, host);
      else if (!host.first("content")?.contains(element)) props["aria-describedby"] ??= labels;
    },
  };
}
placed({ after: ["stand-in"] }, naming);
