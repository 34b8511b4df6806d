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
    /** The value of each thumb. This applies at the start, and whenever you change it. @default none */
    value: numbers,
    /** The value of each thumb at the start. @default the native inputs', else the minimum */
    defaultValue: numbers,
    ...fieldOptions,
    /** The value at the start of the track. @default the native input's, else `0` */
    min: "number",
    /** The value at the end of the track. @default the native input's, else `100` */
    max: "number",
    /** The distance between two values that the visitor can choose. @default the native input's, else `1` */
    step: "number",
    /** How far Page Up and Page Down move a thumb, and an arrow key with Shift. @default ten steps */
    largeStep: "number",
    /** The fewest steps that must lie between two thumbs. */
    minStepsBetweenThumbs: "number",
    /** The direction in which the track runs. */
    orientation: ["horizontal", "vertical"],
    /** The place on the track from which it is filled up to a single thumb. */
    origin: ["start", "center", "end"],
    /** With `contain`, a thumb stays inside the track at both ends. With `center`, its middle reaches the ends. */
    thumbAlignment: ["contain", "center"],
    /** What a dragged thumb does when it meets another: it stops, pushes that one along, or changes places with it. */
    thumbCollisionBehavior: ["none", "push", "swap"],
    /** The `width` and `height` of a thumb in pixels, which saves measuring it. @default measured */
    thumbSize: "json",
    /** Options of `Intl.NumberFormat` for the shown and the spoken value. @default none */
    formatOptions: "json",
    /** Names each thumb for screen readers. @default none */
    "aria-label": "list",
    /** For each thumb, the id of the element that names it. @default the label's */
    "aria-labelledby": "list",
    /** Returns what a screen reader says for a thumb's value. @default none */
    getAriaValueText: "script",
    /** A value has changed. This fires throughout a drag. */
    onValueChange: "event",
    /** The visitor has finished changing a value. */
    onValueChangeEnd: "event",
    /** Another thumb has the focus. The index is -1 when none has. */
    onFocusChange: "event",
  },
  observe: ["min", "max", "step", ...STAND_IN_ATTRIBUTES],
  commands: [
    /** The value of each thumb. */
    "value",
    /** Whether the visitor is dragging a thumb. */
    "dragging",
    /** Whether a thumb has the focus. */
    "focused",
    /** Sets the value of each thumb. */
    "setValue",
    /** Gives the value of a thumb, counted from 0. */
    "getThumbValue",
    /** Sets the value of a thumb, counted from 0. */
    "setThumbValue",
    /** Gives the place of a value along the track, from 0 to 1. */
    "getValuePercent",
    /** Gives the value at a place along the track, from 0 to 1. */
    "getPercentValue",
    /** Gives the place of a thumb along the track, from 0 to 1. */
    "getThumbPercent",
    /** Moves a thumb to a place along the track, from 0 to 1. */
    "setThumbPercent",
    /** Gives the lowest value that a thumb can move to. */
    "getThumbMin",
    /** Gives the highest value that a thumb can move to. */
    "getThumbMax",
    /** Raises a thumb's value by one step. */
    "increment",
    /** Lowers a thumb's value by one step. */
    "decrement",
    /** Moves the focus to the first thumb. */
    "focus",
  ],
  codeFirst: "fetched",
  idle,
};

export default declaration;
