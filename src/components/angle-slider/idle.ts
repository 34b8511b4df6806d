import { DRAGGED_STYLE } from "../../core/behaviours/dragged.js";
import { drawAll } from "../../core/behaviours/draw.js";
import { STAND_IN_ATTRIBUTES } from "../../core/behaviours/field/idle-stand-in.js";
import type { IdleDeclaration, IdleHost } from "../../core/declaration.js";
import { idOf } from "../../core/runtime/ids.js";
import { inheritLocale } from "../../core/runtime/options.js";
import { drawHiddenInput, type FieldFlags, waitsOnInput } from "../../families/entry/idle-hidden-input.js";
import { NATIVE } from "../../families/entry/natives.js";
import { angle, parseAngles, parseStep, shownAngle, withinCircle } from "./angles.js";
import { type AngleSlider, angleText, ensureDial, hearCorexCommands, inputProps, parts } from "./dial.js";

function drawScale(host: IdleHost<AngleSlider>, value: number, { disabled, invalid = false }: FieldFlags): void {
  drawAll(host, "marker-group");
  // A direction of its own would part the number from the words around it.
  drawAll(host, "value", { dir: undefined, children: angleText(host, value) });
  for (const { element } of host.parts("value-text")) {
    const children = element.childElementCount ? undefined : angleText(host, value, "narrow");
    host.draw("value-text", element, { "data-invalid": invalid, children });
  }
  for (const { element, item } of host.parts("marker")) {
    host.draw("marker", element, {
      "data-state": item.value < value ? "under-value" : item.value > value ? "over-value" : "at-value",
      "data-disabled": disabled,
      "data-invalid": invalid,
      style: {
        "--marker-value": item.value,
        "--marker-display-value": shownAngle(item.value, host.options.dir),
        rotate: "calc(var(--marker-display-value) * 1deg)",
      },
    });
  }
}

function idle(host: IdleHost<AngleSlider>): boolean {
  const { options } = host;
  const declared = options.value ?? options.defaultValue;
  inheritLocale(host);
  ensureDial(host);
  host.scan(parts);
  const input = host.first(NATIVE) as HTMLInputElement;
  // Only the machine gives a blank input the angle that the dial shows.
  const flags = (declared !== undefined || input.value) && waitsOnInput(host, declared?.toString());
  if (!flags) return false;
  const { disabled = false, invalid, readOnly } = flags;
  const value = withinCircle(input.value);
  const state = { "data-disabled": disabled, "data-invalid": invalid, "data-readonly": readOnly };
  const [label, thumb] = [host.first("label"), host.first("thumb")];
  const labelId = label && idOf(label, `angle-slider:${host.id}:label`);
  const id = idOf(input, `angle-slider:${host.id}:input`);
  const style = { "--value": value, "--angle": `${shownAngle(value, options.dir)}deg` };
  host.draw("root", host.first("root"), { ...state, style });
  host.draw("label", label, { ...state, id: labelId, htmlFor: id });
  host.draw("control", host.first("control"), { ...state, role: "presentation", style: DRAGGED_STYLE });
  host.draw("thumb", thumb, {
    ...state,
    role: "slider",
    tabIndex: readOnly || !disabled ? 0 : undefined,
    style: { rotate: "var(--angle)" },
    "aria-label": options["aria-label"],
    "aria-labelledby": options["aria-labelledby"] ?? labelId,
    "aria-valuemin": 0,
    "aria-valuemax": 360,
    "aria-valuenow": value,
    "aria-valuetext": angleText(host, value, "long"),
    "aria-disabled": disabled || undefined,
    "aria-readonly": readOnly || undefined,
    ...drawHiddenInput(host, thumb, { ...inputProps(host, input, disabled), id, readOnly: undefined }),
  });
  drawScale(host, value, flags);
  hearCorexCommands(host);
  return true;
}

const declaration: IdleDeclaration<AngleSlider> = {
  options: {
    /** The angle in degrees. This applies at the start, and whenever you change it. @default none */
    value: angle,
    /** The angle at the start. @default the native input's value, else `0` */
    defaultValue: angle,
    /** The degrees between two values that the visitor can choose. @default the native input's, else `1` */
    step: { type: "number", parse: parseStep, expected: "a number above 0, up to 360" },
    /** The angles at which markers are generated. @default none */
    markers: { type: "list", parse: parseAngles, expected: "a list of numbers from 0 to 360" },
    /** The digits in which the angle is shown. @default the locale's */
    numberingSystem: {
      type: "string",
      parse: (text: string) => (/^[a-z]{3,8}$/.test(text) ? text : undefined),
      expected: "a numbering system such as arab",
    },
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
    /** Names the thumb for screen readers. @default none */
    "aria-label": "text",
    /** The id of the element that names the thumb. @default the label's */
    "aria-labelledby": "string",
    /** The angle has changed. This fires throughout a drag. */
    onValueChange: "event",
    /** The visitor has finished changing the angle. */
    onValueChangeEnd: "event",
  },
  observe: ["step", ...STAND_IN_ATTRIBUTES],
  commands: [
    /** The angle in degrees. */
    "value",
    /** The angle as a CSS value, such as `90deg`. */
    "valueAsDegree",
    /** Whether the visitor is dragging the thumb. */
    "dragging",
    /** Sets the angle in degrees. */
    "setValue",
    /** Another name for `value-as-degree`. */
    "valueDegree",
    /** Gives the angle in degrees. */
    "getValue",
    /** Gives the angle as a CSS value, such as `90deg`. */
    "getValueDegree",
  ],
  codeFirst: "fetched",
  idle,
};

export default declaration;
