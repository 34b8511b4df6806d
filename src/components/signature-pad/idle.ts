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
    paths,
    defaultPaths: paths,
    ...fieldOptions,
    drawing: {
      group: {
        fill: "string",
        size: "number",
        simulatePressure: "boolean",
        thinning: "number",
        smoothing: "number",
        streamline: "number",
      },
    },
    translations: "script",
    onDraw: "event",
    onDrawEnd: "event",
  },
  observe: STAND_IN_ATTRIBUTES,
  commands: ["empty", "drawing", "currentPath", "paths", "clear", "getDataUrl", "value", "setValue", "setPaths"],
  codeFirst: "fetched",
  idle,
};

export default declaration;
