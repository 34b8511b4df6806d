import * as zag from "@zag-js/carousel";
import { notNegative, positive } from "../../core/behaviours/numbers.js";
import { reveals } from "../../core/behaviours/reveals.js";
import type { OptionDetails } from "../../core/declaration.js";
import { component } from "../../core/runtime/component.js";
import { parseList, parseNumber } from "../../core/runtime/options.js";
import { dragging } from "./dragging.js";
import { machine } from "./machine.js";
import { slides } from "./slides.js";
import type { Carousel, CarouselHost, CarouselPart } from "./types.js";

const length: OptionDetails<string> = {
  type: "string",
  parse: (text: string) => (parseNumber(text) === undefined ? text : `${text}px`),
};

function parseThresholds(text: string): number[] | undefined {
  const list = parseList(text)?.map(Number);
  return list?.length && list.every((value: number) => value >= 0 && value <= 1) ? list : undefined;
}

/**
 * @command getProgress Gives the current page, counted from 0, divided by the number of pages.
 * @command getProgressText Gives the text that names the current page and the number of pages.
 * @command scrollToIndex Goes to the page that holds a slide, counted from 0. `instant` skips the animation.
 * @command scrollTo Goes to a page, counted from 0. `instant` skips the animation.
 * @command scrollNext Goes to the next page.
 * @command scrollPrev Goes to the previous page.
 * @command play Starts autoplay.
 * @command pause Stops autoplay.
 * @command isInView Tells whether a slide, counted from 0, is in view.
 * @command refresh Measures the slides and works out the pages again.
 * @command setPage Goes to a page, counted from 0.
 * @command isPlaying Whether autoplay is on.
 * @command isDragging Whether the visitor is dragging with a mouse.
 * @command page The current page, counted from 0.
 * @command pageSnapPoints The scroll position of each page, in pixels.
 * @command canScrollNext Whether there is a next page to go to.
 * @command canScrollPrev Whether there is a previous page to go to.
 */
export default component<Carousel>({
  machine,
  connect: zag.connect,
  options: {
    /** The page that shows, counted from 0. This applies at the start, and whenever you change it. @default none */
    page: notNegative,
    /** The page that shows at the start, counted from 0. */
    defaultPage: notNegative,
    /** How many slides show at once. */
    slidesPerPage: {
      type: "number",
      parse: (text: string) => (Number(text) >= 1 ? positive.parse?.(text) : undefined),
      expected: "a number from 1",
    },
    /** How many slides the arrows move by. `auto` moves by a whole page. */
    slidesPerMove: {
      parse: (text: string) => (/^auto$/i.test(text) ? "auto" : /^[1-9]\d*$/.test(text) ? Number(text) : undefined),
      expected: "auto or a whole number from 1",
    },
    /** Has no effect, because Partwise counts the slides itself. @default the number of slides */
    slideCount: "script",
    /** Lets each slide keep its own size, instead of an equal share of the page. */
    autoSize: "boolean",
    /** Turns the pages by itself, and adds a button that stops it. */
    autoplay: { type: "boolean" },
    /** The milliseconds between two pages during autoplay. @default `4000` */
    delay: positive,
    /** Lets the visitor drag the slides with a mouse. @default `true` */
    allowMouseDrag: "boolean",
    /** Goes on from the last page to the first, and back. @default `true` with autoplay */
    loop: "boolean",
    /** The gap between slides, as a CSS length. */
    spacing: length,
    /** The room at both ends of a page, as a CSS length. The neighbouring slides show in it. @default none */
    padding: length,
    /** The share of a slide that must show for it to count as in view. */
    inViewThreshold: { type: "list", parse: parseThresholds, expected: "numbers from 0 to 1" },
    /** With `mandatory`, scrolling always ends on a page. With `proximity`, it does so only near one. */
    snapType: ["mandatory", "proximity"],
    /** The direction in which the slides move. */
    orientation: ["horizontal", "vertical"],
    /** Replaces the labels that this host writes for the visitor. @default messages in the page's language */
    translations: "script",
    /** Another page shows. */
    onPageChange: "event",
    /** A drag with the mouse has started, moved or ended. */
    onDragStatusChange: "event",
    /** Autoplay has started, turned a page or stopped. */
    onAutoplayStatusChange: "event",
  },
  parts: {
    root: { anonymous: true },
    "item-group": { required: true },
    item: {
      options: {
        /** The side of the slide that lines up with the carousel when scrolling ends. @default `start` */
        snapAlign: ["start", "center", "end"],
      },
      anonymous: true,
    },
    control: {},
    "prev-trigger": { anonymous: true },
    "next-trigger": { anonymous: true },
    "autoplay-trigger": {},
    "indicator-group": { anonymous: true },
    indicator: {
      options: {
        /** The page that the indicator stands for, counted from 0. @default its place among the indicators */
        index: "number",
        /** Makes the indicator show the page without leading to it. @default `false` */
        readOnly: "boolean",
      },
      anonymous: true,
    },
    "progress-text": {},
  },
  use: [
    slides,
    dragging,
    reveals<Carousel>("item", ({ api }: CarouselHost, { item }: CarouselPart) => api.scrollToIndex(item.index, true)),
  ],
});
