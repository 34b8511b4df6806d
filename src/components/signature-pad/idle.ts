import { DRAGGED_STYLE } from "../../core/behaviours/dragged.js";
import { drawAll } from "../../core/behaviours/draw.js";
import { STAND_IN_ATTRIBUTES } from "../../core/behaviours/field/idle-stand-in.js";
import type { IdleDeclaration, IdleHost, OptionDetails } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { idOf } from "../../core/runtime/ids.js";
import { inheritLocale, parseList } from "../../core/runtime/options.js";
import { drawHiddenInput, waitsOnInput } from "../../families/entry/idle-hidden-input.js";
import { NATIVE } from "../../families/entry/natives.js";
import { fieldOptions } from "../../families/entry/options.js";
import { ensurePad } from "./structure.js";
import type { SignaturePad } from "./types.js";

const PARTS = { root: {}, label: {}, control: {}, segment: {}, [NATIVE]: {} };
const SEGMENT_STYLE = { position: "absolute", top: 0, left: 0, width: "100%", height: "100%", pointerEvents: "none" };

/** Path data holds commas, so only one that comes before a move separates two paths. */
const paths: OptionDetails<string[]> = {
  type: "list",
  parse: (text: string) => (text[0] === "[" ? parseList(text) : text.split(/\s*,\s*(?=M)/i)),
  expected: "a list of SVG paths",
};

/** Only a blank pad is idle. Strokes are posted as a picture, which takes the pad's size. */
function idle(host: IdleHost<SignaturePad>): boolean {
  const { options } = host;
  if (options.paths || options.defaultPaths) return false;
  inheritLocale(host);
  ensurePad(host);
  host.scan(PARTS);
  const [label, control, segment] = ["label", "control", "segment"].map((name: string) => host.first(name));
  const input = host.first(NATIVE) as HTMLInputElement;
  const flags = !input.value && !segment?.firstElementChild && waitsOnInput(host);
  if (!flags) return false;
  const { disabled = false, required, invalid } = flags;
  const state = { "data-disabled": disabled };
  host.draw("root", host.first("root"), state);
  host.draw("label", label, {
    ...state,
    id: label && idOf(label, `signature-label-${host.id}`),
    htmlFor: input.id || undefined,
    "data-required": required,
  });
  host.draw("control", control, {
    ...state,
    role: "group",
    tabIndex: disabled ? undefined : 0,
    style: { position: "relative", ...DRAGGED_STYLE },
    "aria-label": translate(host, "signature-pad.pad"),
    "aria-disabled": disabled,
    "data-invalid": invalid,
    ...drawHiddenInput(host, control),
  });
  host.draw("segment", segment, { "aria-hidden": true, style: { ...SEGMENT_STYLE, fill: options.drawing?.fill } });
  drawAll(host, "guide", state);
  drawAll(host, "clear-trigger", { type: "button", hidden: true });
  return true;
}

const declaration: IdleDeclaration<SignaturePad> = {
  options: {
    /** The strokes of the signature. This applies at the start, and whenever you change it. @default none */
    paths,
    /** The strokes at the start. */
    defaultPaths: paths,
    ...fieldOptions,
    drawing: {
      group: {
        /** The colour of the ink. @default black in the posted picture */
        fill: "string",
        /** The width of a stroke, in pixels. */
        size: "number",
        /** Works the pressure out from the speed of drawing, instead of reading it from a pen. */
        simulatePressure: "boolean",
        /** How much the pressure changes the width of a stroke. With 0, it changes nothing. */
        thinning: "number",
        /** How much the edges of a stroke are rounded, from 0 to 1. */
        smoothing: "number",
        /** How much the hand's wobbles are evened out, from 0 to 1. */
        streamline: "number",
      },
    },
    /** Replaces the labels that this host writes for the visitor. @default messages in the page's language */
    translations: "script",
    /** The drawing has changed. `paths` holds the finished strokes, and `currentPath` the one being drawn. */
    onDraw: "event",
    /** The visitor has finished a stroke. */
    onDrawEnd: "event",
  },
  observe: STAND_IN_ATTRIBUTES,
  commands: [
    /** Whether there is no signature. */
    "empty",
    /** Whether the visitor is drawing a stroke. */
    "drawing",
    /** The stroke being drawn, as an SVG path. */
    "currentPath",
    /** The finished strokes, as SVG paths. */
    "paths",
    /** Wipes the pad. */
    "clear",
    /** Gives the signature as a picture in a data URL. */
    "getDataUrl",
    /** The data URL that the field posts. */
    "value",
    /** Shows the picture in a data URL as the signature, and posts it. */
    "setValue",
    /** Replaces the strokes. */
    "setPaths",
  ],
  codeFirst: "fetched",
  idle,
};

export default declaration;
