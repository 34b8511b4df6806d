/** Icons that are there without the theme. */
import { svgElement } from "../../core/behaviours/svg.js";
import type { AnyTypes, Host, PartRecipe } from "../../core/declaration.js";
import { isGenerated } from "../../core/runtime/generate.js";

/** A line drawing on a grid of 24. */
export function icon(path: string): SVGElement {
  const box = { viewBox: "0 0 24 24", width: "16", height: "16", "aria-hidden": "true" };
  const pen = { fill: "none", stroke: "currentColor", "stroke-width": "2", "stroke-linejoin": "round" };
  return svgElement("svg", { ...box, ...pen, "stroke-linecap": "round" }, svgElement("path", { d: path }));
}

export const CROSS = "M7 7l10 10M17 7L7 17";

/** In `prepare`: finds a button part, or generates one with an icon. */
export function ensureButton<T extends AnyTypes>(
  host: Host<T>,
  name: string,
  path: string,
  recipe: PartRecipe,
): HTMLElement {
  const button = host.ensure(name, { tag: "button", ...recipe }) as HTMLElement;
  if (isGenerated(button) && !button.firstChild) button.append(icon(path));
  return button;
}
