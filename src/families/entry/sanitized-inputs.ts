import { type Control, type ControlIo, inputs } from "../../core/behaviours/field/controls.js";
import { element } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";

// The type goes last, as a range input finds its middle only when it gets its type.
const SANITIZING = ["min", "max", "step", "value", "type"];

/** Inputs that tidy what the server printed, or fill in for it, as colour and range inputs do. */
export const sanitizedInputs: ControlIo = {
  ...inputs,
  printed: (controls: Control[]) =>
    inputs.read(
      controls.map((control: Control) => {
        const attributes = Object.fromEntries(SANITIZING.map((name) => [name, authored(control.element, name)]));
        return { ...control, element: element("input", attributes) };
      }),
    ),
};
