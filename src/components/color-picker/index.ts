import * as zag from "@zag-js/color-picker";
import { standIn } from "../../core/behaviours/field/stand-in.js";
import { popup } from "../../core/behaviours/popup.js";
import { popupOptions, positioning } from "../../core/behaviours/popup-options.js";
import { component } from "../../core/runtime/component.js";
import { parseList } from "../../core/runtime/options.js";
import { baseRules } from "../../families/entry/base-rules.js";
import { filled } from "../../families/entry/filled.js";
import { NATIVE } from "../../families/entry/natives.js";
import { fieldOptions } from "../../families/entry/options.js";
import { unposted } from "../../families/entry/visible.js";
import { channelInputs, takeFilled } from "./channel-inputs.js";
import { readColor } from "./colors.js";
import { problemOf } from "./drafts.js";
import { machine } from "./machine.js";
import { color, FORMATS, parts } from "./parts.js";
import { colors, isChanging, picking, posting } from "./posting.js";
import { BASE_RULES, structure } from "./structure.js";
import type { ColorHost, ColorPicker } from "./types.js";

/** Commas within `rgb()` do not separate colours. */
function parseSwatches(text: string): string[] | undefined {
  const list = text[0] === "[" ? parseList(text) : text.split(/\s*,\s*(?![^(]*\))/);
  return list?.every(readColor) ? list : undefined;
}

export default component<ColorPicker>({
  machine,
  connect: zag.connect,
  options: {
    value: color,
    defaultValue: color,
    format: FORMATS,
    defaultFormat: FORMATS,
    open: "boolean",
    defaultOpen: "boolean",
    ...fieldOptions,
    inline: "boolean",
    closeOnSelect: "boolean",
    openAutoFocus: "boolean",
    swatches: { type: "list", parse: parseSwatches, expected: "a list of colours" },
    positioning,
    ...popupOptions,
    initialFocusEl: "script",
    onValueChange: "event",
    onValueChangeEnd: { type: "event", alias: ["data-on-focus-change"] },
    onValueInvalid: "event",
    onFormatChange: "event",
    onOpenChange: "event",
    onFocusOutside: "event",
    onInteractOutside: "event",
    onPointerDownOutside: "event",
  },
  parts,
  use: [
    (host: ColorHost) => structure(host, Object.keys(parts)),
    baseRules(BASE_RULES),
    picking,
    posting,
    standIn({ part: NATIVE, visible: "trigger", problem: problemOf, isChanging }),
    colors,
    channelInputs,
    filled("channel-input", takeFilled),
    unposted("channel-input", "format-select"),
    popup,
  ],
});
