/** `data-arrow-position` puts the arrow at one end of the menu's edge, or in its middle, and the menu to match. */
import type { Placement, PositioningOptions } from "@zag-js/popper";
import type { Hooks } from "../../core/declaration.js";
import { placed } from "../../core/runtime/order.js";
import type { Menu, MenuHost, MenuProps } from "./types.js";

type Alignment = "start" | "center" | "end";

/** It keeps the arrow off a rounded corner. */
const PADDING = 12;

const isBeside = (placement: string): boolean => /^(left|right)/.test(placement);

/** A word for the other axis means the middle. */
function alignmentOf({ options }: MenuHost, placement: string): Alignment {
  const word = options.arrowPosition;
  const across = options.dir === "rtl" ? ["right", "left"] : ["left", "right"];
  const [start, end] = isBeside(placement) ? ["top", "bottom"] : across;
  if (word === "start" || word === start) return "start";
  return word === "end" || word === end ? "end" : "center";
}

/** Zag has aimed the arrow at the middle of the button. It moves from there, but never off the button. */
function moveArrow(host: MenuHost): void {
  const [arrow, positioner] = [host.first("arrow"), host.first("positioner")];
  if (!arrow || !positioner) return;
  const placement = host.service.context.get("currentPlacement") ?? "bottom";
  const [edge, size, reference] = isBeside(placement)
    ? (["top", "offsetHeight", "--reference-height"] as const)
    : (["left", "offsetWidth", "--reference-width"] as const);
  const aimed = Number.parseFloat(arrow.style[edge]);
  const reach = Math.max(0, (Number.parseFloat(positioner.style.getPropertyValue(reference)) - arrow[size]) / 2);
  const padding = host.options.positioning?.arrowPadding ?? PADDING;
  const room = positioner[size] - arrow[size];
  const ends = edge === "left" && host.options.dir === "rtl" ? [room - padding, padding] : [padding, room - padding];
  const wanted = { start: ends[0], center: room / 2, end: ends[1] }[alignmentOf(host, placement)] as number;
  arrow.style[edge] = `${Math.min(Math.max(wanted, aimed - (reach || 0)), aimed + (reach || 0))}px`;
}

export default placed(
  { after: ["popup"] },
  (host: MenuHost): Hooks<Menu> => ({
    prepare(): void {
      const [within] = host.find("positioner");
      if (!host.options.arrowPosition || !within) return;
      const arrow = host.ensure("arrow", { within, tag: "div", place: (made: HTMLElement) => within.prepend(made) });
      host.ensure("arrow-tip", { within: arrow, tag: "div" });
    },
    props(props: Partial<MenuProps>): void {
      if (!host.options.arrowPosition) return;
      const { placement = "bottom", updatePosition } = props.positioning ?? {};
      const [side] = placement.split("-");
      const aligned = `${side}-${alignmentOf(host, placement)}`.replace("-center", "") as Placement;
      props.positioning = {
        ...props.positioning,
        placement: host.options.positioning?.placement?.includes("-") ? placement : aligned,
        async updatePosition(data): Promise<void> {
          await (updatePosition ? updatePosition(data) : data.updatePosition());
          if (!host.signal.aborted) moveArrow(host);
        },
      } satisfies PositioningOptions;
    },
  }),
);
