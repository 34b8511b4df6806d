import { STAND_IN_ATTRIBUTES } from "../../core/behaviours/field/idle-stand-in.js";
import type { IdleDeclaration, IdleHost, Part } from "../../core/declaration.js";
import { idOf } from "../../core/runtime/ids.js";
import { inheritLocale } from "../../core/runtime/options.js";
import { drawHiddenInput, type FieldFlags, waitsOnInput } from "../../families/entry/idle-hidden-input.js";
import { NATIVE } from "../../families/entry/natives.js";
import { fieldOptions } from "../../families/entry/options.js";
import { ensureStars, fillOf, limitsOf, type RatingGroup, ratingText, toRating, toValues } from "./stars.js";

const PARTS = { root: {}, label: {}, control: {}, item: {}, [NATIVE]: {} };

/** Returns the star that takes the focus. */
function drawStars(host: IdleHost<RatingGroup>, input: HTMLInputElement, flags: FieldFlags): HTMLElement | undefined {
  const { disabled = false, readOnly } = flags;
  const value = toRating([input.value]);
  const stars = host.parts("item");
  const current = Math.max(Math.ceil(value), 1);
  stars.forEach(({ element }: Part<RatingGroup>, index: number) => {
    const position = index + 1;
    const isChecked = Math.ceil(value) === position;
    const isStop = position === current && (readOnly || !disabled);
    host.draw("item", element, {
      ...fillOf(value, position),
      role: "radio",
      tabIndex: isStop ? 0 : readOnly || disabled ? undefined : -1,
      "aria-label": ratingText(host, isChecked ? value : position),
      "aria-checked": isChecked,
      "aria-disabled": disabled,
      "aria-setsize": stars.length,
      "aria-posinset": position,
      "data-checked": position === current,
      "data-disabled": disabled,
      "data-readonly": readOnly,
    });
  });
  return stars[current - 1]?.element;
}

function idle(host: IdleHost<RatingGroup>): boolean {
  const { value, defaultValue, autoFocus } = host.options;
  const declared = value ?? defaultValue;
  if (autoFocus) return false;
  inheritLocale(host);
  ensureStars(host);
  host.scan(PARTS);
  const input = host.first(NATIVE) as HTMLInputElement;
  const label = host.first("label");
  // The machine points such a label at the input, and a range moves its value when it gets its limits.
  if ((label?.localName === "label" && input.id) || input.type === "range") return false;
  const flags = waitsOnInput(host, declared === undefined ? undefined : toValues(declared).join());
  if (!flags) return false;
  const { disabled, readOnly, required, invalid } = flags;
  const id = label && idOf(label, `rating:${host.id}:label`);
  host.draw("root", host.first("root"));
  host.draw("label", label, { id, "data-disabled": disabled, "data-required": required });
  host.draw("control", host.first("control"), {
    role: "radiogroup",
    "aria-orientation": "horizontal",
    "aria-labelledby": id,
    "aria-readonly": readOnly || undefined,
    "aria-invalid": invalid || undefined,
    "data-readonly": readOnly,
    "data-disabled": disabled,
    "data-invalid": invalid,
    ...drawHiddenInput(host, drawStars(host, input, flags), limitsOf(host, input)),
  });
  return true;
}

const declaration: IdleDeclaration<RatingGroup> = {
  options: {
    /** The rating. This applies at the start, and whenever you change it. @default none */
    value: "number",
    /** The rating at the start. -1 means that there is none. @default the native input's, else `-1` */
    defaultValue: "number",
    ...fieldOptions,
    /** How many stars are generated, up to 100. @default the native input's `max`, else `5` */
    count: "number",
    /** Lets the visitor give half stars. @default `true` if the native input has `step="0.5"` */
    allowHalf: "boolean",
    /** Moves the focus to the stars when the component starts. @default `false` */
    autoFocus: "boolean",
    /** Replaces the labels that this host writes for the visitor. @default messages in the page's language */
    translations: "script",
    /** The rating has changed. */
    onValueChange: "event",
    /** The pointer is over another star. The value is -1 when it has left. */
    onHoverChange: "event",
  },
  observe: ["max", "step", ...STAND_IN_ATTRIBUTES],
  commands: [
    /** Whether the pointer is over a star. */
    "hovering",
    /** The rating, or -1 if there is none. */
    "value",
    /** The rating under the pointer, or -1. */
    "hoveredValue",
    /** How many stars there are. */
    "count",
    /** The numbers of the stars, from 1. */
    "items",
    /** Sets the rating. */
    "setValue",
    /** Takes the rating away. */
    "clearValue",
    /** Tells whether a star is filled, half filled or the chosen one. */
    "getItemState",
  ],
  codeFirst: "fetched",
  idle,
};

export default declaration;
