/** Generates what the author left out of the window's frame. */

import type { Hooks } from "../../core/declaration.js";
import { adoptRules } from "../../core/runtime/base-style.js";
import { around, element, generated, isGenerated } from "../../core/runtime/generate.js";
import { ensureGlyphButton } from "../../families/overlay/parts.js";
import type { Panel, PanelHost } from "./types.js";

export const AXES = ["n", "e", "s", "w", "ne", "nw", "se", "sw"] as const;
export const STAGES = { minimized: "–", maximized: "□", default: "▣" };

const RULES =
  "[data-scope=floating-panel]{&[data-part=content]{display:flow-root;box-sizing:border-box;position:relative;background:Canvas;" +
  "color:CanvasText}&[data-part=resize-trigger]{min-width:8px;min-height:8px}}";

export function frame(host: PanelHost): Hooks<Panel> {
  function ensureHeader(content: HTMLElement): HTMLElement {
    const title = host.ensure("title", { within: content, adopt: "h1,h2,h3,h4,h5,h6" });
    const place = title ? around(title) : (made: HTMLElement): void => content.prepend(made);
    const header = host.ensure("header", { tag: "div", place }) as HTMLElement;
    host.ensure("drag-trigger", { tag: "div", place: around(header) });
    return header;
  }

  function ensureControl(header: HTMLElement): void {
    if (["close-trigger", "stage-trigger", "control"].some((name: string) => host.find(name).length)) return;
    const control = host.ensure("control", { tag: "div", within: header }) as HTMLElement;
    for (const [stage, glyph] of Object.entries(STAGES)) {
      control.append(generated(element("button", { "data-part": "stage-trigger", "data-stage": stage }, glyph)));
    }
    ensureGlyphButton(host, "close-trigger", control, "×");
  }

  return {
    prepare(): void {
      adoptRules(host.element, RULES);
      const [content] = host.find("content");
      if (!content) return;
      host.ensure("positioner", { tag: "div", place: around(content) });
      const header = ensureHeader(content);
      ensureControl(header);
      // An author who wrote the frame and no handles wants none.
      if (!isGenerated(header) || host.find("resize-trigger").length) return;
      for (const axis of AXES)
        content.append(generated(element("div", { "data-part": "resize-trigger", "data-axis": axis })));
    },
  };
}
