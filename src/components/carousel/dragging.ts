/** Lets the mouse drag slides that are links, and keeps such a drag from following one. */
import type { Hooks, PartProps } from "../../core/declaration.js";
import { closest } from "../../core/runtime/dom.js";
import type { Carousel, CarouselHost, CarouselPart } from "./types.js";

/** A press that moves less than this many pixels is a click. */
const SLOP = 5;

export function dragging(host: CarouselHost): Hooks<Carousel> {
  let press: MouseEvent | undefined;

  function onClick(click: MouseEvent): void {
    const distance = press && click.detail ? Math.hypot(click.x - press.x, click.y - press.y) : 0;
    press = undefined;
    if (distance < SLOP) return;
    click.preventDefault();
    click.stopPropagation();
  }

  function fitGroup(props: PartProps): void {
    const onMouseDown = props.onMouseDown as (event: MouseEvent) => void;
    // A sheet around the carousel leaves its drags alone.
    props["data-no-drag"] = "";
    props.onMouseDown = (event: MouseEvent): void => {
      if (event.defaultPrevented || event.button || !host.prop("allowMouseDrag")) return;
      if (closest(event.target, "a[href],button[data-part=item]")) {
        event.preventDefault();
        host.service.send({ type: "DRAGGING.START" });
      } else onMouseDown(event);
      press = event.defaultPrevented ? event : undefined;
    };
  }

  host.listen(host.element, "click", onClick as (event: Event) => void, true);
  return {
    part({ name }: CarouselPart, props: PartProps): void {
      if (name === "item-group") fitGroup(props);
    },
  };
}
