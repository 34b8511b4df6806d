import { getInteractionModality, setInteractionModality } from "@zag-js/focus-visible";
import type { Hooks } from "../../core/declaration.js";
import type { Menu, MenuHost } from "./types.js";

/** Keeps the highlighted item of a long menu in view, unless a pointer put the highlight there. */
export function scrolling(host: MenuHost): Hooks<Menu> {
  let frame = 0;
  let isPlaced = false;
  let revealed: string | null = null;

  function reveal(): void {
    const { scope, computed } = host.service;
    const content = host.parts("content")[0]?.element as HTMLElement;
    revealed = host.api.highlightedValue;
    if (getInteractionModality() === "pointer" || content.scrollHeight <= content.clientHeight) return;
    scope.getById(computed("highlightedId") ?? "")?.scrollIntoView({ block: "nearest" });
  }

  function reset(): undefined {
    cancelAnimationFrame(frame);
    frame = 0;
    isPlaced = false;
  }

  return {
    rendered(): void {
      if (isPlaced && host.api.highlightedValue !== revealed) reveal();
      if ((frame && !host.api.open) || host.morphed) reset();
      if (!host.api.open) return;
      // Until the popup has its place, this would scroll the page.
      frame ||= requestAnimationFrame(() => {
        setInteractionModality("virtual");
        isPlaced = true;
        reveal();
      });
    },
    stop: reset,
  };
}
