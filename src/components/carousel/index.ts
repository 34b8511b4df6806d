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

export default component<Carousel>({
  machine,
  connect: zag.connect,
  options: {
    page: notNegative,
    defaultPage: notNegative,
    slidesPerPage: {
      type: "number",
      parse: (text: string) => (Number(text) >= 1 ? positive.parse?.(text) : undefined),
      expected: "a number from 1",
    },
    slidesPerMove: {
      parse: (text: string) => (/^auto$/i.test(text) ? "auto" : /^[1-9]\d*$/.test(text) ? Number(text) : undefined),
      expected: "auto or a whole number from 1",
    },
    slideCount: "script",
    autoSize: "boolean",
    autoplay: { type: "boolean" },
    delay: positive,
    allowMouseDrag: "boolean",
    loop: "boolean",
    spacing: length,
    padding: length,
    inViewThreshold: { type: "list", parse: parseThresholds, expected: "numbers from 0 to 1" },
    snapType: ["mandatory", "proximity"],
    orientation: ["horizontal", "vertical"],
    translations: "script",
    onPageChange: "event",
    onDragStatusChange: "event",
    onAutoplayStatusChange: "event",
  },
  parts: {
    root: { anonymous: true },
    "item-group": { required: true },
    item: { options: { snapAlign: ["start", "center", "end"] }, anonymous: true },
    control: {},
    "prev-trigger": { anonymous: true },
    "next-trigger": { anonymous: true },
    "autoplay-trigger": {},
    "indicator-group": { anonymous: true },
    indicator: { options: { index: "number", readOnly: "boolean" }, anonymous: true },
    "progress-text": {},
  },
  use: [
    slides,
    dragging,
    reveals<Carousel>("item", ({ api }: CarouselHost, { item }: CarouselPart) => api.scrollToIndex(item.index, true)),
  ],
});
