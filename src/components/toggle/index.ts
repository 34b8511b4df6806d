import * as zag from "@zag-js/toggle";
import type { Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import idle, { printedOn, type Toggle } from "./idle.js";

/** The button is the host or is in it, and what the server printed on it counts. */
function nativeButton(host: Host<Toggle>): Hooks<Toggle> {
  return {
    prepare(): void {
      host.ensure("root", { adopt: "button" });
    },
    props(props: Partial<zag.Props>): void {
      const { pressed, disabled } = printedOn(host.first("root") as HTMLElement);
      props.defaultPressed ??= pressed;
      props.disabled ??= disabled;
    },
    part({ element }: Part<Toggle>, props: PartProps): void {
      // On the host, this attribute is the option.
      if (element === host.element) props["data-pressed"] = undefined;
    },
  };
}

export default component<Toggle>({
  ...idle,
  machine: zag.machine,
  connect: zag.connect,
  parts: { root: { anonymous: true }, indicator: {} },
  use: [nativeButton],
});
