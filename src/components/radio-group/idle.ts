import { CONTROL_ATTRIBUTES, waitsOn } from "../../core/behaviours/field/idle.js";
import { drawInput, flagsOf } from "../../core/behaviours/field/idle-checkable.js";
import type { IdleDeclaration, IdleHost, Part, PartProps } from "../../core/declaration.js";
import { safeId } from "../../core/runtime/names.js";
import { ensureParts, parts, postedValueOf, type RadioGroup } from "./parts.js";

type RadioPart = Part<RadioGroup>;

/** The parts of a name, by the item that they are in. */
const byItem = (host: IdleHost<RadioGroup>, name: string): Map<RadioPart | undefined, RadioPart> =>
  new Map(host.parts(name).map((part: RadioPart) => [part.parent, part]));

function drawItems(host: IdleHost<RadioGroup>, flags: ReturnType<typeof flagsOf>, shared: PartProps): void {
  const declared = host.options.value ?? host.options.defaultValue;
  const [texts, controls] = [byItem(host, "item-text"), byItem(host, "item-control")];
  for (const part of host.parts("item-hidden-input")) {
    const { item, parent } = part;
    const input = part.element as HTMLInputElement;
    const [text, control] = parent ? [texts.get(parent), controls.get(parent)] : [];
    const id = text && (text.id || safeId(`radio-group:${host.id}:radio:label:${item.value}`));
    const own = { disabled: !!(item.disabled || flags.disabled), invalid: item.invalid || flags.invalid };
    drawInput(host, part.name, input, control?.element, {
      ...flags,
      ...own,
      type: "radio",
      value: postedValueOf(part),
      declared: declared === undefined ? undefined : declared === item.value,
      "aria-labelledby": id,
    });
    const state = {
      ...shared,
      "data-state": input.checked ? "checked" : "unchecked",
      "data-disabled": own.disabled,
      "data-invalid": own.invalid,
    };
    host.draw("item", parent?.element, state);
    host.draw("item-text", text?.element, { ...state, id });
    host.draw("item-control", control?.element, { ...state, "aria-hidden": true });
  }
}

function idle(host: IdleHost<RadioGroup>): boolean {
  ensureParts(host);
  host.scan(parts);
  const inputs = host.parts("item-hidden-input").map(({ element }: RadioPart) => element as HTMLInputElement);
  const flags = flagsOf(host, inputs);
  // Radios without a name are no group until the machine names them, and an indicator has to be measured.
  if (!flags.name || flags.readOnly || host.first("indicator") || !inputs.length) return false;
  const { orientation = "vertical" } = host.options;
  const shared = { "data-orientation": orientation };
  const group = {
    ...shared,
    "data-disabled": flags.disabled,
    "data-invalid": flags.invalid,
    "data-required": flags.required,
  };
  const [label] = host.parts("label");
  const id = label && (label.id || `radio-group:${host.id}:label`);
  host.draw("label", label?.element, { ...group, id });
  host.draw("root", host.first("root"), {
    ...group,
    role: "radiogroup",
    style: { position: "relative" },
    "aria-labelledby": id,
    "aria-orientation": orientation,
    "aria-required": flags.required || undefined,
    "aria-disabled": flags.disabled || undefined,
  });
  drawItems(host, flags, shared);
  return waitsOn(host, inputs);
}

const declaration: IdleDeclaration<RadioGroup> = {
  options: {
    /** The value of the chosen item. This applies at the start, and whenever you change it. @default none */
    value: "string",
    /** The value that is chosen at the start. @default that of the checked native input */
    defaultValue: "string",
    /** @like fieldOptions */
    name: "string",
    /** @like fieldOptions */
    form: "string",
    /** @like fieldOptions */
    disabled: "boolean",
    /** @like fieldOptions */
    invalid: "boolean",
    /** @like fieldOptions */
    readOnly: "boolean",
    /** @like fieldOptions */
    required: "boolean",
    /** The direction in which the items lie. */
    orientation: ["vertical", "horizontal"],
    /** The choice has changed. */
    onValueChange: "event",
  },
  observe: CONTROL_ATTRIBUTES,
  commands: [
    /** The value of the chosen item. */
    "value",
    /** Chooses the item with this value. */
    "setValue",
    /** Clears the choice. */
    "clearValue",
    /** Moves the focus to the chosen item, or else to the first enabled one. */
    "focus",
    /** Tells whether an item is chosen, focused, disabled and so on. */
    "getItemState",
  ],
  codeFirst: "fetched",
  idle,
};

export default declaration;
