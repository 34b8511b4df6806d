import { VALUE_INPUT } from "../../core/behaviours/field/serving.js";
import { svgElement } from "../../core/behaviours/svg.js";
import { adoptRules } from "../../core/runtime/base-style.js";
import { generated, isGenerated } from "../../core/runtime/generate.js";
import { adoptLabel } from "../../families/entry/generate.js";
import { CROSS, ensureButton } from "../../families/entry/icons.js";
import { afterNatives, ensureNatives } from "../../families/entry/natives.js";
import type { PadHost } from "./types.js";

const BASE_RULES = "&[data-part=control][data-partwise-made]{min-inline-size:12em;min-block-size:6em;border:1px solid}";

export function ensurePad(host: PadHost): void {
  adoptRules(host.element, `[data-scope=signature-pad]{${BASE_RULES}}`);
  ensureNatives(host, `${VALUE_INPUT}:not([type=hidden i])`);
  adoptLabel(host);
  const within = host.ensure("control", { tag: "div", place: afterNatives(host) }) as HTMLElement;
  if (!host.find("segment").length) within.append(generated(svgElement("svg", { "data-part": "segment" })));
  if (!isGenerated(within)) return;
  host.ensure("guide", { within, tag: "div" });
  ensureButton(host, "clear-trigger", CROSS, { within });
}
