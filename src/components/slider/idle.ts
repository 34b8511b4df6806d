import { DRAGGED_STYLE, scrollsAcross } from "../../core/behaviours/dragged.js";
import { drawAll } from "../../core/behaviours/draw.js";
import { STAND_IN_ATTRIBUTES } from "../../core/behaviours/field/idle-stand-in.js";
import type { IdleDeclaration, IdleHost, OptionDetails, PartProps } from "../../core/declaration.js";
import { GENERATED } from "../../core/runtime/ledger.js";
import { inheritLocale, parseList } from "../../core/runtime/options.js";
import { drawHiddenInput, waitsOnInput } from "../../families/entry/idle-hidden-input.js";
import { NATIVE, nativeAttribute } from "../../families/entry/natives.js";
import { fieldOptions } from "../../families/entry/options.js";
import { ensureParts, limitsOf, type Slider, shownText, textOf } from "./structure.js";
import { sizeOf } from "./thumb-size.js";

const PARTS = { root: {}, "value-text": {}, control: {}, track: {}, range: {}, thumb: {}, [NATIVE]: {} };

/** The options that change nothing until the thumb moves, or that are drawn here. */
const HARMLESS = /^(on[A-Z].*|dir|locale|largeStep|formatOptions|disabled|invalid)$/;
/** The markup that has more to show than one range input's value. */
const UNUSUAL = `[data-part]:not([${GENERATED}],[data-partwise-was]),label:not([for])`;

const numbers: OptionDetails<number[]> = {
  parse(text: string): number[] | undefined {
    const list = parseList(text)?.map(Number);
    return list?.every(Number.isFinite) ? list : undefined;
  },
  expected: "a number, or a list of numbers",
};

/** The variables by which Zag places the thumb and the range. `share` is from 0 to 1. */
function placing(host: IdleHost<Slider>, thumb: HTMLElement, share: number): PartProps {
  const { width, height } = sizeOf(host, thumb);
  return {
    "--slider-thumb-offset-0": `calc(${share * 100}% - ${Number(((share - 0.5) * width).toFixed(2))}px)`,
    "--slider-thumb-width": `${width}px`,
    "--slider-thumb-height": `${height}px`,
    "--slider-thumb-transform": `translateX(${host.options.dir === "rtl" ? 50 : -50}%)`,
    "--slider-range-start": "0%",
    "--slider-range-end": `${100 - share * 100}%`,
  };
}

function idle(host: IdleHost<Slider>): boolean {
  const { element, options } = host;
  const isPlain = Object.keys(options).every((name: string) => HARMLESS.test(name)) && !element.querySelector(UNUSUAL);
  if (!isPlain || !element.querySelector("input[type=range i]")) return false;
  inheritLocale(host);
  ensureParts(host);
  host.scan(PARTS);
  const { min, max, step } = limitsOf(host);
  // On a track without steps, the machine moves the value to one of its own.
  const flags = min < max && step > 0 && nativeAttribute(host, "step") !== "any" && waitsOnInput(host);
  if (!flags) return false;
  const value = (host.first(NATIVE) as HTMLInputElement).valueAsNumber;
  const thumb = host.first("thumb") as HTMLElement;
  const moving = { "data-orientation": "horizontal", "data-disabled": flags.disabled };
  const state = { ...moving, "data-invalid": flags.invalid };
  const ends = { insetInlineStart: "var(--slider-range-start)", insetInlineEnd: "var(--slider-range-end)" };
  host.draw("root", element, { ...state, style: placing(host, thumb, (value - min) / (max - min)) });
  drawAll(host, "value-text", { ...state, "aria-live": "off", children: shownText(value, host) });
  drawAll(host, "control", {
    ...state,
    style: { ...DRAGGED_STYLE, ...scrollsAcross("horizontal"), position: "relative" },
  });
  drawAll(host, "track", { ...state, style: { position: "relative" } });
  drawAll(host, "range", { ...state, style: { position: "absolute", ...ends } });
  host.draw("thumb", thumb, {
    ...moving,
    role: "slider",
    tabIndex: flags.disabled ? undefined : 0,
    style: {
      ...scrollsAcross("horizontal"),
      position: "absolute",
      transform: "var(--slider-thumb-transform)",
      insetInlineStart: "var(--slider-thumb-offset-0)",
    },
    "data-index": 0,
    "aria-orientation": "horizontal",
    "aria-valuemin": min,
    "aria-valuemax": max,
    "aria-valuenow": value,
    "aria-valuetext": options.formatOptions && textOf(value, host),
    "aria-disabled": flags.disabled || undefined,
    "aria-readonly": flags.readOnly || undefined,
    ...drawHiddenInput(host, thumb),
  });
  return true;
}

const declaration: IdleDeclaration<Slider> = {
  options: {
    value: numbers,
    defaultValue: numbers,
    ...fieldOptions,
    min: "number",
    max: "number",
    step: "number",
    largeStep: "number",
    minStepsBetweenThumbs: "number",
    orientation: ["horizontal", "vertical"],
    origin: ["start", "center", "end"],
    thumbAlignment: ["contain", "center"],
    thumbCollisionBehavior: ["none", "push", "swap"],
    thumbSize: "json",
    formatOptions: "json",
    "aria-label": "list",
    "aria-labelledby": "list",
    getAriaValueText: "script",
    onValueChange: "event",
    onValueChangeEnd: "event",
    onFocusChange: "event",
  },
  observe: ["min", "max", "step", ...STAND_IN_ATTRIBUTES],
  commands: [
    "value",
    "dragging",
    "focused",
    "setValue",
    "getThumbValue",
    "setThumbValue",
    "getValuePercent",
    "getPercentValue",
    "getThumbPercent",
    "setThumbPercent",
    "getThumbMin",
    "getThumbMax",
    "increment",
    "decrement",
    "focus",
  ],
  codeFirst: "fetched",
  idle,
};

export default declaration;
