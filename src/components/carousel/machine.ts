import * as zag from "@zag-js/carousel";
import { amend, type ParamsOf } from "../../core/runtime/machine.js";

type Params = ParamsOf<zag.Machine>;

export const reducedMotion = (): MediaQueryList => matchMedia("(prefers-reduced-motion: reduce)");

const actions = zag.machine.implementations?.actions;

const groupOf = ({ scope }: Params): HTMLElement | null =>
  scope.getById(scope.ids?.itemGroup ?? `carousel:${scope.id}:item-group`);

/** Whether the visitor is reading the slides or about to turn them. After a tap, a touch screen goes on reporting a hover. */
function isAttended(params: Params): boolean {
  const group = groupOf(params);
  // The button that starts the slides must not hold them still.
  const isHovered = group?.closest(".carousel-js")?.matches(":hover:not(:has([data-part=autoplay-trigger]:hover))");
  return !!group?.matches(":focus-within") || (!!isHovered && matchMedia("(hover)").matches);
}

const isHidden = (params: Params): boolean => !groupOf(params)?.getClientRects().length;

/** The scopes of the carousels that were hidden when they were last to be measured. */
const unmeasured = new WeakSet<object>();

/** Zag would find a single page in a hidden carousel, and go to that. */
function setSnapPoints(params: Params): void {
  if (isHidden(params)) return void unmeasured.add(params.scope);
  actions?.setSnapPoints?.(params);
  if (unmeasured.delete(params.scope)) actions?.scrollToPageIfDrifted?.(params);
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
  setSnapPoints,
  setClosestPage: (params: Params) => isHidden(params) || actions?.setClosestPage?.(params),
  scrollToPage(params: Params): void {
    const instant = params.event.instant || reducedMotion().matches;
    actions?.scrollToPage?.({ ...params, event: { ...params.event, instant } });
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
