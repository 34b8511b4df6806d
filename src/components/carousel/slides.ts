/** Finds the slides, generates the controls, and keeps both in step as slides come and go. */
import { getEventKey } from "@zag-js/dom-query";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { activeElementOf } from "../../core/runtime/focus.js";
import { element as create, generated, isGenerated } from "../../core/runtime/generate.js";
import { authored } from "../../core/runtime/ledger.js";
import { ensureGlyphButton, labelUnlessWorded } from "../../families/overlay/parts.js";
import { reducedMotion } from "./machine.js";
import type { Carousel, CarouselApi, CarouselHost, CarouselPart, CarouselProps } from "./types.js";

const CONTROLS = ["control", "prev-trigger", "next-trigger", "indicator-group", "indicator"];

function translationsOf(host: CarouselHost): CarouselProps["translations"] {
  const position = (index: number, total: number): string => translate(host, "carousel.position", { index, total });
  return {
    nextTrigger: translate(host, "carousel.next"),
    prevTrigger: translate(host, "carousel.previous"),
    autoplayStart: translate(host, "carousel.play"),
    autoplayStop: translate(host, "carousel.pause"),
    indicator: (index: number) => translate(host, "carousel.indicator", { page: index + 1 }),
    item: (index: number, total: number) => position(index + 1, total),
    progressText: ({ page, totalPages }) => position(page, totalPages),
  };
}

export function slides(host: CarouselHost): Hooks<Carousel> {
  let known: HTMLElement[] = [];
  let pageCount = 0;
  let firstPage: number | undefined;
  let hasTurned = false;
  let isScrolling = false;
  /** The slides that were in view when they last stood still. */
  let shown: number[] = [];
  let stranded: HTMLElement | undefined;
  const elements = (name: string): HTMLElement[] => host.parts(name).map(({ element }: CarouselPart) => element);

  function ensureControls(): void {
    const isBare = !CONTROLS.some((name: string) => host.find(name).some((each) => !isGenerated(each)));
    if (isBare) {
      const within = host.ensure("control", { tag: "div" }) as HTMLElement;
      ensureGlyphButton(host, "prev-trigger", within, "‹");
      host.ensure("indicator-group", { tag: "div", within });
      ensureGlyphButton(host, "next-trigger", within, "›");
    }
    // What moves by itself must have a way to stop it, which Tab reaches before the slides.
    if (!host.options.autoplay || host.find("autoplay-trigger").length) return;
    const place = (made: HTMLElement): void => host.find("item-group")[0]?.before(made);
    host.ensure("autoplay-trigger", { tag: "button", place })?.append("⏯");
  }

  function ensureIndicators(): void {
    const [group] = host.find("indicator-group");
    const indicators = host.find("indicator");
    for (const extra of indicators.slice(pageCount).filter(isGenerated)) extra.remove();
    for (let count = indicators.length; count < pageCount; count++) {
      group?.append(generated(create("button", { "data-part": "indicator" }, "•")));
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { api, options } = host;
    const [back, forth] = options.orientation === "vertical" ? ["ArrowUp", "ArrowDown"] : ["ArrowLeft", "ArrowRight"];
    const moves: Record<string, () => void> = {
      [back as string]: api.scrollPrev,
      [forth as string]: api.scrollNext,
      Home: () => api.scrollTo(0),
      End: () => api.scrollTo(api.pageSnapPoints.length - 1),
    };
    const move = moves[getEventKey(event as never, { dir: options.dir })];
    if (!move || event.target !== event.currentTarget || event.altKey || event.metaKey) return;
    event.preventDefault();
    move();
  }

  function isOutOfView(index: number): boolean {
    const inView = host.service.context.get("slidesInView");
    // The live region would read each slide that passes by in a turn. None is in view before the first measuring.
    if (inView.length && !isScrolling) shown = inView;
    return shown.length > 0 && !shown.includes(index);
  }

  function onScroll({ target, type }: Event): void {
    if (target !== elements("item-group")[0] || !("onscrollend" in window)) return;
    isScrolling = type === "scroll";
    if (!isScrolling) host.render();
  }

  function fit({ name, element, item }: CarouselPart, props: PartProps): void {
    if (name === "root") {
      props["aria-roledescription"] = translate(host, "carousel.role");
      // A landmark needs a name.
      if (!authored(element, "aria-label") && !authored(element, "aria-labelledby")) props.role = "group";
    } else if (name === "item-group") {
      Object.assign(props, { tabIndex: 0, role: "group", "aria-label": translate(host, "carousel.slides"), onKeyDown });
      props.onFocus = undefined;
      // A screen reader would take the hiding of slides at the start for news.
      firstPage ??= host.api.page;
      hasTurned ||= host.api.page !== firstPage;
      if (!hasTurned) props["aria-live"] = "off";
    } else if (name === "item") {
      const isAway = isOutOfView(item.index);
      Object.assign(props, { "aria-hidden": isAway || undefined, inert: isAway });
      if (isAway && element.contains(activeElementOf(element))) stranded = element;
      props["aria-roledescription"] = translate(host, "carousel.slideRole");
      // A slide that is an image or a link stays one, with its own name.
      if (element.matches("img,a[href],button")) {
        for (const key of ["role", "aria-label", "aria-roledescription"]) props[key] = undefined;
      }
    } else if (name === "indicator-group") {
      props.role = authored(element, "role") ?? "group";
      props["aria-label"] = translate(host, "pagination.label");
    } else if (name === "indicator") {
      const isCurrent = item.index === host.api.page || undefined;
      // Not every screen reader knows `aria-current`.
      Object.assign(props, { "aria-current": isCurrent, "aria-disabled": isCurrent });
      props.hidden = item.index >= host.api.pageSnapPoints.length;
    } else if (name === "progress-text") props.children = host.api.getProgressText();
    else if (name === "prev-trigger" || name === "next-trigger") {
      props["aria-label"] = labelUnlessWorded(element, props["aria-label"] as string);
      if (props.disabled && element === activeElementOf(element)) stranded = element;
    }
  }

  for (const type of ["scroll", "scrollend"]) host.listen(host.element, type, onScroll, true);
  host.listen(reducedMotion(), "change", () => reducedMotion().matches && host.api.pause());
  host.listen(host.element, "focusin", ({ target }: Event) => {
    if (host.api.isPlaying && (target as Element).matches(":focus-visible")) host.api.pause();
  });
  return {
    prepare(): void {
      const [group] = host.find("item-group");
      for (const child of group && !host.find("item", group).length ? group.children : []) {
        if (!child.matches("script,style,template")) host.claim(child as HTMLElement, "item");
      }
      ensureControls();
      ensureIndicators();
    },
    props(props: Partial<CarouselProps>): void {
      for (const name of ["item", "indicator"]) {
        for (const [index, { item }] of host.parts(name).entries()) {
          item.index = name === "item" ? index : (item.index ?? index);
        }
      }
      props.slideCount = host.parts("item").length;
      props.allowMouseDrag ??= true;
      if (props.autoplay === true && props.delay) props.autoplay = { delay: props.delay };
      props.translations = { ...translationsOf(host), ...props.translations };
    },
    api: (api: CarouselApi) => ({ setPage: (page: number) => api.scrollTo(page) }),
    started(): void {
      known = elements("item");
    },
    refreshed(): void {
      // Zag measures as an option changes, before the slides have been drawn by it.
      host.api.refresh();
      const current = elements("item");
      if (current.length === known.length && current.every((each, index) => each === known[index])) return;
      known = current;
      shown = [];
      isScrolling = false;
      // Zag observes the slides that it found at the start.
      host.service.context.set("slidesInView", []);
      host.restartEffects();
    },
    part: fit,
    rendered(): void {
      // A slide that leaves, or a button that is disabled at the last page, would take the focus with it.
      if (stranded) elements("item-group")[0]?.focus({ preventScroll: true });
      stranded = undefined;
      if (pageCount === host.api.pageSnapPoints.length) return;
      pageCount = host.api.pageSnapPoints.length;
      host.refresh();
    },
  };
}
