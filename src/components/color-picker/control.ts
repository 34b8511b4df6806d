/** The field as it shows while the panel is closed. */
import { adoptRules } from "../../core/runtime/base-style.js";
import { generated } from "../../core/runtime/generate.js";
import { part } from "../../families/entry/generate.js";
import { afterNatives } from "../../families/entry/natives.js";
import type { ColorHost } from "./types.js";

/** Without the theme, these would have no size. */
const BASE_RULES =
  "&[data-part=area],&[data-part=area-background]{min-inline-size:12em;block-size:8em}" +
  "&[data-part=channel-slider-track],&[data-part=swatch]{display:block;min-inline-size:1em;min-block-size:1em}" +
  "&[data-part$=thumb]{inline-size:1em;block-size:1em;border:2px solid}" +
  "&[data-part=channel-slider-thumb]{translate:-50% -50%}";

export const grid = (): HTMLElement => part("span", "transparency-grid", { size: "8px" });

export function ensureControl(host: ColorHost): void {
  adoptRules(host.element, `[data-scope=color-picker]{${BASE_RULES}}`);
  if (host.options.inline || host.find("trigger").length || host.find("control").length) return;
  const trigger = part("button", "trigger", {}, grid(), part("span", "swatch", {}));
  // By this mark of its own, the loader knows that a form must wait for what is typed into it.
  const input = generated(part("input", "channel-input", { channel: "hex" }));
  afterNatives(host)(generated(part("div", "control", {}, trigger, input)));
}
