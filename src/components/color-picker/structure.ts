/** Generates the field's parts at once, and the panel's when it first opens. */

import { keepCodeOrder } from "../../core/behaviours/code-order.js";
import { onFirstOpen } from "../../core/behaviours/first-open.js";
import type { Hooks } from "../../core/declaration.js";
import { generated, isGenerated } from "../../core/runtime/generate.js";
import { camel } from "../../core/runtime/names.js";
import { adoptLabel, claimSpellings, part } from "../../families/entry/generate.js";
import { icon } from "../../families/entry/icons.js";
import { addNative, claimAll, NATIVE } from "../../families/entry/natives.js";
import { claimSoleNative, textInputs } from "../../families/entry/sole-native.js";
import { ensureControl, grid } from "./control.js";
import { notationOf } from "./notation.js";
import type { ColorHost, ColorPicker } from "./types.js";

const PIPETTE = "M14 6l4 4M16 8l3-3a1 1 0 011 1l-3 3M15 9L5 19v1h1L16 10";

function slider(channel: string): HTMLElement {
  const parts = [part("div", "channel-slider-track", {}), part("div", "channel-slider-thumb", {})];
  return part("div", "channel-slider", { channel }, ...(channel === "alpha" ? [grid()] : []), ...parts);
}

function panel(hasAlpha: boolean, hasInput: boolean, swatches: string[]): HTMLElement[] {
  const sliders = part("div", "sliders", {}, ...(hasAlpha ? ["hue", "alpha"] : ["hue"]).map(slider));
  const triggers = swatches.map((value) => part("button", "swatch-trigger", { value }, part("span", "swatch", {})));
  return [
    part("div", "area", {}, part("div", "area-background", {}), part("div", "area-thumb", {})),
    part("div", "pickers", {}, sliders, part("button", "eye-dropper-trigger", {}, icon(PIPETTE))),
    ...(hasInput ? [part("input", "channel-input", { channel: "hex" })] : []),
    ...(triggers.length ? [part("div", "swatch-group", {}, ...triggers)] : []),
  ];
}

/** A text input serves where nothing else posts. One in the panel is the page's own. */
function nativeOf(host: ColorHost): HTMLElement {
  const [own] = claimAll(host, "input[type=color i]", NATIVE);
  if (own) return own;
  const selector = `${textInputs()}:not(.color-picker-js [data-part=content] *)`;
  const adopted = host.options.name ? undefined : claimSoleNative(host, selector, "a colour input or a text input");
  return adopted ?? addNative(host, "input");
}

/** `names` are the kind's parts, which Corex's docs spell in camel case. */
export function structure(host: ColorHost, names: string[]): Hooks<ColorPicker> {
  const spellings = Object.fromEntries(names.filter((name) => name.includes("-")).map((name) => [camel(name), name]));
  let builtFor: string | undefined;

  return onFirstOpen(host, (hasOpened: boolean) => {
    const hasCamelCase = [...host.element.querySelectorAll<HTMLElement>("[data-part]")].some(({ dataset }) =>
      Object.hasOwn(spellings, `${dataset.part}`),
    );
    if (hasCamelCase) claimSpellings(host, spellings);
    const native = nativeOf(host) as HTMLInputElement;
    const { inline, swatches = [...(native.list?.options ?? [])].map(({ value }) => value) } = host.options;
    adoptLabel(host);
    ensureControl(host);
    keepCodeOrder(host, "channel-input", "value-text");
    const content = host.ensure("content", { tag: "div" }) as HTMLElement;
    const isOurs = !content.firstElementChild || isGenerated(content.firstElementChild);
    if (!hasOpened || !isOurs || (content.firstElementChild && builtFor === `${swatches}`)) return;
    builtFor = `${swatches}`;
    content.replaceChildren(...panel(notationOf(host, native).hasAlpha, !!inline, swatches).map(generated));
  });
}
