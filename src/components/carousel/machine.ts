import * as zag from "@zag-js/carousel";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";

type Params = ParamsOf<zag.Machine>;

export const reducedMotion = (): MediaQueryList => matchMedia("(prefers-reduced-motion: reduce)");

/** Whether the visitor is reading the slides. After a tap, a touch screen goes on reporting a hover. */
function isAttended({ scope }: Params): boolean {
  const group = scope.getById(scope.ids?.itemGroup ?? `carousel:${scope.id}:item-group`);
  return !!group?.matches(matchMedia("(hover)").matches ? ":hover,:focus-within" : ":focus-within");
}

const amended: zag.Machine = amend(zag.machine, {
  autoUpdateSlide(params: Params): () => void {
    const { computed, send } = params;
    const timer = setInterval(() => {
      if (isAttended(params)) return;
      send({ type: computed("canScrollNext") ? "AUTOPLAY.TICK" : "AUTOPLAY.PAUSE", src: "autoplay.interval" });
    }, computed("autoplayInterval"));
    return (): void => clearInterval(timer);
  },
  scrollToPage(params: Params): void {
    const instant = params.event.instant || reducedMotion().matches;
    zag.machine.implementations?.actions?.scrollToPage?.({ ...params, event: { ...params.event, instant } });
  },
  // It takes the arrow keys from fields in a slide, and knows neither vertical nor right-to-left.
  trackKeyboardScroll: null,
  // The host sees slides come and go.
  trackSlideMutation: null,
});

export const machine: zag.Machine = {
  ...amended,
  // In Zag's state for a focused carousel, dragging and autoplay do not start. It is there only for the keys.
  implementations: { ...amended.implementations, guards: { isFocused: () => false } },
  initialState: ({ prop }) => (prop("autoplay") && !reducedMotion().matches ? "autoplay" : "idle"),
};
