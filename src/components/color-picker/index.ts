import * as zag from "@zag-js/color-picker";
import { standIn } from "../../core/behaviours/field/stand-in.js";
import { popup } from "../../core/behaviours/popup.js";
import { component } from "../../core/runtime/component.js";
import { filled } from "../../families/entry/filled.js";
import { NATIVE } from "../../families/entry/natives.js";
import { unposted } from "../../families/entry/visible.js";
import { channelInputs, takeFilled } from "./channel-inputs.js";
import { readColor } from "./colors.js";
import { problemOf } from "./drafts.js";
import idle from "./idle.js";
import { machine } from "./machine.js";
import { naming } from "./naming.js";
import { color, parts } from "./parts.js";
import { colors, isChanging, picking, posting } from "./posting.js";
import { splitColors } from "./spellings.js";
import { structure } from "./structure.js";
import type { ColorHost, ColorPicker } from "./types.js";

function parseSwatches(text: string): string[] | undefined {
  const list = splitColors(text);
  return list?.every(readColor) ? list : undefined;
}

/**
 * @option name The name under which the colour is posted. @default the native input's, else the host's id
 * @option positioning.placement @default `bottom-start`
 */
export default component<ColorPicker>({
  ...idle,
  machine,
  connect: zag.connect,
  options: {
    ...idle.options,
    /** The colour. This applies at the start, and whenever you change it. @default none */
    value: color,
    /** The colour at the start. @default the native input's value, else black */
    defaultValue: color,
    /** The colours of the generated swatches. @default those in the input's `<datalist>` */
    swatches: { type: "list", parse: parseSwatches, expected: "a list of colours" },
  },
  parts,
  use: [
    (host: ColorHost) => structure(host, Object.keys(parts)),
    picking,
    posting,
    standIn({ part: NATIVE, visible: "trigger", problem: problemOf, isChanging }),
    colors,
    channelInputs,
    naming,
    filled("channel-input", takeFilled),
    unposted("channel-input", "format-select"),
    popup,
  ],
});
