import type * as zag from "@zag-js/toggle";
import { drawAll } from "../../core/behaviours/draw.js";
import type { IdleDeclaration, IdleHost, Types } from "../../core/declaration.js";
import { authored, isWrittenDisabled } from "../../core/runtime/ledger.js";

export type Toggle = Types<zag.Props, zag.Api, object, zag.Service>;

export const printedOn = (button: Element): { pressed: boolean; disabled: boolean } => ({
  pressed: authored(button, "aria-pressed")?.toLowerCase() === "true",
  disabled: isWrittenDisabled(button),
});

function idle(host: IdleHost<Toggle>): boolean {
  const { element, options } = host;
  const button = host.ensure("root", { adopt: "button" }) ?? element;
  const printed = printedOn(button);
  const pressed = options.pressed ?? options.defaultPressed ?? printed.pressed;
  const disabled = options.disabled ?? printed.disabled;
  // Zag gives a toggle no direction of its own.
  const state = {
    dir: undefined,
    "data-state": pressed ? "on" : "off",
    "data-disabled": disabled,
    "data-pressed": pressed,
  };
  // On the host, `data-pressed` is the option.
  const own = button === element && { "data-pressed": undefined };
  host.draw("root", button, { ...state, ...own, type: "button", disabled, "aria-pressed": pressed });
  drawAll(host, "indicator", { ...state, "aria-hidden": true });
  return true;
}

const declaration: IdleDeclaration<Toggle> = {
  options: { pressed: "boolean", defaultPressed: "boolean", disabled: "boolean", onPressedChange: "event" },
  commands: ["pressed", "setPressed", "disabled"],
  idle,
};

export default declaration;
