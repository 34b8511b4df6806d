import * as zag from "@zag-js/toggle";
import type { Hooks, Host, Part, PartProps, Types } from "../core/declaration.js";
import { component } from "../core/runtime/component.js";
import { authored } from "../core/runtime/ledger.js";

type Toggle = Types<zag.Props, zag.Api, object, zag.Service>;

/** The button is the host or is in it, and what the server printed on it counts. */
function nativeButton(host: Host<Toggle>): Hooks<Toggle> {
  return {
    prepare(): void {
      host.ensure("root", { adopt: "button" });
    },
    props(props: Partial<zag.Props>): void {
      const button = host.first("root") as HTMLElement;
      props.defaultPressed ??= authored(button, "aria-pressed")?.toLowerCase() === "true";
      props.disabled ??= authored(button, "disabled") !== null;
    },
    part({ element }: Part<Toggle>, props: PartProps): void {
      // On the host, this attribute is the option.
      if (element === host.element) props["data-pressed"] = undefined;
    },
  };
}

export default component<Toggle>({
  machine: zag.machine,
  connect: zag.connect,
  options: { pressed: "boolean", defaultPressed: "boolean", disabled: "boolean", onPressedChange: "event" },
  parts: { root: { anonymous: true }, indicator: {} },
  use: [nativeButton],
});
