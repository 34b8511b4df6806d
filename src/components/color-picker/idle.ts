import { keepCodeOrder } from "../../core/behaviours/code-order.js";
import { drawAll } from "../../core/behaviours/draw.js";
import { drawTextInput, labelIds, STAND_IN_ATTRIBUTES } from "../../core/behaviours/field/idle-stand-in.js";
import { labelsOf } from "../../core/behaviours/field/labels.js";
import { popupOptions, positioning } from "../../core/behaviours/popup-options.js";
import type { IdleDeclaration, IdleHost, OptionDetails } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { GENERATED } from "../../core/runtime/ledger.js";
import { inheritLocale } from "../../core/runtime/options.js";
import { drawHiddenInput, waitsOnInput } from "../../families/entry/idle-hidden-input.js";
import { claimAll, NATIVE, nativeAttribute } from "../../families/entry/natives.js";
import { fieldOptions } from "../../families/entry/options.js";
import { ensureControl } from "./control.js";
import { FORMATS, splitColors } from "./spellings.js";
import type { ColorPicker } from "./types.js";

/** The options that give a colour, choose its notation or show the panel. */
const NEEDS_MACHINE = /^((default)?(value|format|open)|inline)$/i;
/** The markup that has more to show than the generated control. */
const UNUSUAL = `[data-part]:not([${GENERATED}],[${GENERATED}] *,[type=color]),label:not([for])`;
/** Any other spelling takes Zag's parser to check. */
const HEX = /^#([\da-f]{3}){1,2}$/i;

const GRID_STYLE = {
  "--size": "8px",
  position: "absolute",
  inset: 0,
  width: "100%",
  height: "100%",
  backgroundColor: "#fff",
  backgroundImage: "conic-gradient(#eeeeee 0 25%, transparent 0 50%, #eeeeee 0 75%, transparent 0)",
  backgroundSize: "var(--size) var(--size)",
  pointerEvents: "none",
};

/** The one colour input of a picker that has nothing else to show. */
function plainInput(host: IdleHost<ColorPicker>): HTMLInputElement | undefined {
  const { element, options } = host;
  if (element.querySelector(UNUSUAL) || Object.keys(options).some((name: string) => NEEDS_MACHINE.test(name))) return;
  const [input] = claimAll(host, "input[type=color i]", NATIVE) as HTMLInputElement[];
  return input && [input.value, ...(options.swatches ?? [])].every((text) => HEX.test(text)) ? input : undefined;
}

function cssOf(hex: string): string {
  const channels = [1, 3, 5].map((at: number) => Number.parseInt(hex.slice(at, at + 2), 16));
  return `rgba(${channels.join(", ")}, 1)`;
}

function idle(host: IdleHost<ColorPicker>): boolean {
  const input = plainInput(host);
  if (!input) return false;
  host.scan({ [NATIVE]: {} });
  const flags = waitsOnInput(host);
  if (!flags) return false;
  inheritLocale(host);
  ensureControl(host);
  keepCodeOrder(host, "channel-input", "value-text");
  const { disabled, readOnly, invalid } = flags;
  const [color, text] = [cssOf(input.value), input.value.toUpperCase()];
  const [trigger] = host.find("trigger");
  const state = { "data-disabled": disabled, "data-readonly": readOnly, "data-invalid": invalid };
  host.draw("root", host.element, { ...state, style: { "--value": color } });
  drawAll(host, "control", { ...state, "data-state": "closed" });
  const label = translate(host, "color-picker.open", { color: input.value });
  const labels = labelIds(input, host.id, labelsOf(input));
  host.draw("trigger", trigger, {
    ...state,
    type: "button",
    disabled,
    style: { position: "relative" },
    "aria-haspopup": "dialog",
    "aria-expanded": false,
    "data-state": "closed",
    "aria-label": label,
    "aria-description": labels ? label : undefined,
    ...drawHiddenInput(host, trigger),
  });
  drawAll(host, "transparency-grid", { style: GRID_STYLE });
  drawAll(host, "swatch", {
    "data-state": "checked",
    "data-value": text,
    style: { "--color": color, position: "relative", background: color },
  });
  drawTextInput(host, host.find("channel-input")[0] as HTMLInputElement, text, {
    ...state,
    disabled,
    readOnly,
    placeholder: nativeAttribute(host, "placeholder"),
    style: { appearance: "none" },
    "aria-label": translate(host, "color-picker.hex"),
    "aria-describedby": labels || undefined,
  });
  // A label passes its click on to the input, which would open the browser's own picker.
  host.listen(input, "click", (event: Event) => event.preventDefault());
  return true;
}

/** An option that starts the picker. The code that checks it comes with the machine. */
const checkedLater: OptionDetails<never> = { type: "text" };

const declaration: IdleDeclaration<ColorPicker> = {
  options: {
    value: checkedLater,
    defaultValue: checkedLater,
    /** The colour model that the panel shows. This applies at the start, and whenever you change it. @default none */
    format: FORMATS,
    /** The colour model that the panel shows at the start. @default that of the starting colour */
    defaultFormat: FORMATS,
    /**
     * Posts the colour as hex, whatever format the panel shows. `hexa` includes the opacity.
     * @default the notation that the server printed, else the current format
     */
    valueFormat: ["hex", "hexa"],
    /** @like openOptions */
    open: "boolean",
    /** @like openOptions */
    defaultOpen: "boolean",
    ...fieldOptions,
    /** Shows the panel in the page, always open, instead of in a popup. @default `false` */
    inline: "boolean",
    /** Closes the panel when the visitor picks a swatch. @default `false` */
    closeOnSelect: "boolean",
    /** Moves the focus into the panel when it opens. */
    openAutoFocus: "boolean",
    swatches: { type: "list", parse: splitColors, expected: "a list of colours" },
    positioning,
    ...popupOptions,
    /** Returns the element that gets the focus when the panel opens. @default the panel's first control */
    initialFocusEl: "script",
    /** The colour has changed. This fires throughout a drag. */
    onValueChange: "event",
    /** A drag has ended, or a key, a swatch, an input or the eyedropper has changed the colour. */
    onValueChangeEnd: { type: "event", alias: ["data-on-focus-change"] },
    /** The visitor has entered text that the field refuses. */
    onValueInvalid: "event",
    /** The panel shows another colour model. */
    onFormatChange: "event",
    /** @like openOptions */
    onOpenChange: "event",
    /** @like outsideOptions */
    onFocusOutside: "event",
    /** @like outsideOptions */
    onInteractOutside: "event",
    /** @like outsideOptions */
    onPointerDownOutside: "event",
  },
  observe: STAND_IN_ATTRIBUTES,
  commands: [
    /** Whether the visitor is dragging a thumb. */
    "dragging",
    /** @like OPEN_COMMANDS */
    "open",
    /** The colour as text. */
    "valueAsString",
    /** The colour as an object, whose `toString("hex")` gives other notations. */
    "value",
    /** Whether the panel shows in the page instead of in a popup. */
    "inline",
    /** @like OPEN_COMMANDS */
    "setOpen",
    /** Sets the colour. */
    "setValue",
    /** Gives the value of one channel. */
    "getChannelValue",
    /** Gives the value of one channel, formatted for a locale. */
    "getChannelValueText",
    /** Sets one channel and keeps the others. */
    "setChannelValue",
    /** The colour model that the panel shows. */
    "format",
    /** Makes the panel show another colour model. */
    "setFormat",
    /** The opacity, from 0 to 1. */
    "alpha",
    /** Sets the opacity, from 0 to 1. */
    "setAlpha",
    /** Tells whether the swatch of a colour is chosen or disabled. */
    "getSwatchTriggerState",
  ],
  codeFirst: "fetched",
  idle,
};

export default declaration;
