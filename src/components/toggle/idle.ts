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
  options: {
    /** Presses or releases the button. This applies at the start, and whenever you change it. @default none */
    pressed: "boolean",
    /** Starts the button pressed. @default the button's `aria-pressed` */
    defaultPressed: "boolean",
    /** Keeps the visitor from pressing the button. @default the button's `disabled` */
    disabled: "boolean",
    /** The button has been pressed or released. The detail is `true` while it is pressed. */
    onPressedChange: "event",
  },
  commands: [
    /** Whether the button is pressed. */
    "pressed",
    /** Presses or releases the button. */
    "setPressed",
    /** Whether the button is disabled. */
    "disabled",
  ],
  idle,
};

export default declaration;
